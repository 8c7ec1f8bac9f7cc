import { type DecodedPng, decode } from "fast-png";
import { Unzlib } from "fflate";
import { Halt } from "../../language/library";
import { NOT_MODELLED } from "../../problem";
import { checkSize, type Picture } from "./picture";

const SIGNATURE_BYTES = 8;
const NEEDED_CHUNKS = ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"];
const SLICE = 16 * 1024;

function chunksOf(file: Uint8Array) {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const chunks: { name: string; whole: Uint8Array; data: Uint8Array }[] = [];
  for (let at = SIGNATURE_BYTES; at + 12 <= file.length; ) {
    const whole = file.subarray(at, at + 12 + view.getUint32(at));
    chunks.push({ name: String.fromCharCode(...whole.subarray(4, 8)), whole, data: whole.subarray(8, -4) });
    at += whole.length;
  }
  return chunks;
}

/** The decoder would inflate whatever the file holds, though its size says how much that can be. */
function refuseSurplus(parts: Uint8Array[], limit: number) {
  let total = 0;
  const inflater = new Unzlib((bytes) => {
    total += bytes.length;
    if (total > limit) throw new Error("too much pixel data");
  });
  for (const part of parts)
    for (let at = 0; at < part.length; at += SLICE) inflater.push(part.subarray(at, at + SLICE));
}

/** One number for each sample, also where several share a byte. */
function unpack({ width, height, depth, data }: DecodedPng): ArrayLike<number> {
  if (depth >= 8) return data;
  const rowBytes = Math.ceil((width * depth) / 8);
  return Uint8Array.from({ length: width * height }, (_, index) => {
    const bit = (index % width) * depth;
    return (data[Math.floor(index / width) * rowBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
  });
}

function toPicture(png: DecodedPng, isIndexed: boolean): Picture {
  const { width, height, depth, palette = [], transparency } = png;
  if (depth === 8 && !isIndexed && !transparency)
    return { width, height, channels: png.channels, samples: new Uint8Array(png.data) };
  const values = unpack(png);
  const channels = isIndexed ? palette[0].length : png.channels + (transparency ? 1 : 0);
  const samples = new Uint8Array(width * height * channels);
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (isIndexed) {
      samples.set(palette[values[pixel]] ?? [], pixel * channels);
      continue;
    }
    let isOpaque = false;
    for (let channel = 0; channel < png.channels; channel++) {
      const value = values[pixel * png.channels + channel];
      samples[pixel * channels + channel] = depth === 16 ? value >> 8 : (value * 255) / (2 ** depth - 1);
      isOpaque ||= value !== transparency?.[channel];
    }
    if (transparency && isOpaque) samples[(pixel + 1) * channels - 1] = 255;
  }
  return { width, height, channels, samples };
}

export function decodePng(file: Uint8Array): Picture {
  const chunks = chunksOf(file).filter(({ name }) => NEEDED_CHUNKS.includes(name));
  const header = new DataView(chunks[0].data.slice().buffer);
  const [width, height, depth, colorType] = [
    header.getUint32(0),
    header.getUint32(4),
    header.getUint8(8),
    header.getUint8(9),
  ];
  checkSize(width, height);
  if (depth < 8 && header.getUint8(12)) {
    const message = "The playground does not model interlaced PNG files with fewer than 8 bits to a sample.";
    throw new Halt({ id: NOT_MODELLED, message, fix: "Save the picture without interlacing." });
  }
  refuseSurplus(
    chunks.filter(({ name }) => name === "IDAT").map(({ data }) => data),
    (width * 8 + 2) * height + SLICE,
  );
  const needed = new Uint8Array(chunks.reduce((sum, { whole }) => sum + whole.length, SIGNATURE_BYTES));
  let end = 0;
  for (const part of [file.subarray(0, SIGNATURE_BYTES), ...chunks.map(({ whole }) => whole)]) {
    needed.set(part, end);
    end += part.length;
  }
  return toPicture(decode(needed), colorType === 3);
}
