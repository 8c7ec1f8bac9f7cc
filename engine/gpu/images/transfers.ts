// Copies, blits and resolves, one plane at a time.

import type { Rect } from "../drawState";
import { clamp } from "../geometry/clip";
import { intersect, rectBetween } from "../geometry/rect";
import type { BufferImageCopy, ImageTransfer } from "../work";
import { byteTable, codecOf, isColorBytes } from "./codec";
import { isInteger } from "./format";
import { toByte, toSrgbByte } from "./numbers";
import { byteOffset, copyRows, pixelSize, type Texels } from "./texels";

/** The same pixels with a positive width and height. */
export function upright({ x, y, width, height }: Rect): Rect {
  const [right, bottom] = [x + width, y + height];
  return rectBetween(Math.min(x, right), Math.min(y, bottom), Math.max(x, right), Math.max(y, bottom));
}

export function covers(area: Rect, plane: Rect): boolean {
  const { width, height } = intersect(upright(area), plane);
  return width === plane.width && height === plane.height;
}

/** How many bytes of the buffer a copy spans. */
export function copiedBytes({ rowLength, imageHeight, region }: BufferImageCopy, texelBytes: number): number {
  const { area, layerCount } = region;
  return (((layerCount - 1) * imageHeight + area.height - 1) * rowLength + area.width) * texelBytes;
}

export function copyWithBuffer(copy: BufferImageCopy, texels: Texels): void {
  const { buffer, rowLength, imageHeight, region } = copy;
  const { area } = region;
  const size = texels.plane.layout.bytes;
  const firstRow = (texels.plane.layer - region.baseLayer) * imageHeight;
  for (let row = 0; row < area.height; row++) {
    const inBuffer = buffer.offset + (firstRow + row) * rowLength * size;
    const inImage = byteOffset(texels, area.x, area.y + row);
    const length = area.width * size;
    if (copy.kind === "bufferToImage") texels.bytes.set(buffer.bytes.subarray(inBuffer, inBuffer + length), inImage);
    else buffer.bytes.set(texels.bytes.subarray(inImage, inImage + length), inBuffer);
  }
}

const texel = new Float64Array(4);
const sum = new Float64Array(4);

function addTexel(weight: number): void {
  for (let c = 0; c < 4; c++) sum[c] += texel[c] * weight;
}

/** Whether it makes a whole plane of color bytes from one twice as wide and high, as a mip chain's blits do. */
function halves({ from: { area: source }, to: { area }, filter }: ImageTransfer, from: Texels, to: Texels): boolean {
  const isWhole = (rect: Rect, { plane }: Texels) => rect.width === plane.width && rect.height === plane.height;
  const isHalf = source.width === 2 * area.width && source.height === 2 * area.height;
  const isAlike = from.plane.image.format.name === to.plane.image.format.name && isColorBytes(to.plane.layout);
  return (
    filter === "linear" && isHalf && isAlike && isWhole(source, from) && isWhole(area, to) && isWhole(to.region, to)
  );
}

function halve({ bytes: from }: Texels, { bytes: to, plane }: Texels): void {
  const [first] = plane.layout.channels;
  const [table, isSrgb, row] = [byteTable(first), first.numeric === "SRGB", plane.width * 8];
  for (let y = 0, out = 0; y < plane.height; y++) {
    for (let at = y * 2 * row, end = at + row; at < end; at += 5) {
      for (const last = at + 3; at < last; at++) {
        const mean = (table[from[at]] + table[from[at + 4]] + table[from[at + row]] + table[from[at + row + 4]]) / 4;
        to[out++] = isSrgb ? toSrgbByte(mean) : toByte(mean);
      }
      to[out++] = toByte((from[at] + from[at + 4] + from[at + row] + from[at + row + 4]) / (4 * 255));
    }
  }
}

function blit({ from: { area: source }, to: { area }, filter }: ImageTransfer, from: Texels, to: Texels): void {
  const reader = codecOf(from.bytes, from.plane.layout);
  const writer = codecOf(to.bytes, to.plane.layout);
  const [size, lastX, lastY] = [pixelSize(from.plane), from.plane.width - 1, from.plane.height - 1];
  const take = (x: number, y: number, weight: number) => {
    if (weight === 0) return;
    reader.read((clamp(y, 0, lastY) * (lastX + 1) + clamp(x, 0, lastX)) * size, texel);
    addTexel(weight);
  };
  const within = intersect(upright(area), to.region);
  for (let y = within.y; y < within.y + within.height; y++) {
    const v = source.y + ((y + 0.5 - area.y) * source.height) / area.height;
    for (let x = within.x; x < within.x + within.width; x++) {
      const u = source.x + ((x + 0.5 - area.x) * source.width) / area.width;
      sum[0] = sum[1] = sum[2] = sum[3] = 0;
      if (filter === "linear") {
        const left = Math.floor(u - 0.5);
        const top = Math.floor(v - 0.5);
        const across = u - 0.5 - left;
        const down = v - 0.5 - top;
        take(left, top, (1 - across) * (1 - down));
        take(left + 1, top, across * (1 - down));
        take(left, top + 1, (1 - across) * down);
        take(left + 1, top + 1, across * down);
      } else take(Math.floor(u), Math.floor(v), 1);
      writer.write(byteOffset(to, x, y), sum, 15);
    }
  }
}

/** Writes the pixels of `area`. Each comes from the pixel that lies `dx` and `dy` further on. */
export function resolve(from: Texels, to: Texels, area: Rect, dx = 0, dy = 0): void {
  const { layout, aspect, image } = from.plane;
  const samples = aspect === "color" && !isInteger(layout) ? image.samples : 1;
  const reader = codecOf(from.bytes, layout);
  const writer = codecOf(to.bytes, to.plane.layout);
  const within = intersect(area, to.region);
  for (let y = within.y; y < within.y + within.height; y++) {
    for (let x = within.x; x < within.x + within.width; x++) {
      const at = byteOffset(from, x + dx, y + dy);
      sum[0] = sum[1] = sum[2] = sum[3] = 0;
      for (let sample = 0; sample < samples; sample++) {
        reader.read(at + sample * layout.bytes, texel);
        addTexel(1 / samples);
      }
      writer.write(byteOffset(to, x, y), sum, 15);
    }
  }
}

/** Whether each pixel goes to where it was, so that a single one can be followed. */
export function keepsPlace({ kind, from: { area: a }, to: { area: b } }: ImageTransfer): boolean {
  return kind !== "blit" && a.x === b.x && a.y === b.y;
}

export function transfer(work: ImageTransfer, from: Texels, to: Texels): void {
  const [dx, dy] = [work.from.area.x - work.to.area.x, work.from.area.y - work.to.area.y];
  if (work.kind === "blit" && halves(work, from, to)) halve(from, to);
  else if (work.kind === "blit") blit(work, from, to);
  else if (work.kind === "resolve") resolve(from, to, work.to.area, dx, dy);
  else {
    const area = intersect(work.to.area, to.region);
    copyRows(from, { ...area, x: area.x + dx, y: area.y + dy }, to, area);
  }
}
