// Makes any plane visible: one channel or all, stretched over its values where those lie close together.
import { codecOf } from "../gpu/images/codec";
import { isInteger } from "../gpu/images/format";
import { toByte, toSrgbByte } from "../gpu/images/numbers";
import type { PlaneContents } from "./facts";

export interface Look {
  /** 0 to 3; without one, red, green and blue together. */
  channel?: number;
  sample: number;
  /** Show its least value as black and its greatest as white. */
  stretched: boolean;
}

const NOT_A_NUMBER = [255, 0, 255];
/** Keeps the farthest surface apart from a background that is cleared to 1, and the nearest from one cleared to 0. */
const DEPTH_MARGIN = 0.15;

/** Depth and whole numbers look all the same unless they are stretched. */
export const wantsStretching = ({ aspect, layout }: PlaneContents): boolean => aspect !== "color" || isInteger(layout);

export const channelsOf = ({ layout }: PlaneContents): number[] =>
  layout.channels.map(({ component }) => component).sort();

/** Four components, as a shader reads them. */
export function texelAt(
  { bytes, layout, width, samples }: PlaneContents,
  x: number,
  y: number,
  sample: number,
): number[] {
  const value = new Float64Array(4);
  codecOf(bytes, layout).read(((y * width + x) * samples + sample) * layout.bytes, value);
  return [...value];
}

/** RGBA bytes, with the least and the greatest value that they were stretched over. */
export function display(
  plane: PlaneContents,
  look: Look,
): { rgba: Uint8ClampedArray<ArrayBuffer>; range?: [number, number] } {
  const { bytes, layout, width, height, samples, aspect } = plane;
  const channel = layout.channels.length === 1 ? 0 : look.channel;
  const shown = channel === undefined ? [0, 1, 2] : [channel, channel, channel];
  const [codec, value] = [codecOf(bytes, layout), new Float64Array(4)];
  const read = (pixel: number) => codec.read((pixel * samples + look.sample) * layout.bytes, value);
  const isCleared = (each: number) => aspect === "depth" && (each === 0 || each === 1);

  let [low, high] = [Infinity, -Infinity];
  for (let pixel = 0; look.stretched && pixel < width * height; pixel++) {
    read(pixel);
    for (const component of shown) {
      const each = value[component];
      if (!Number.isFinite(each) || isCleared(each)) continue;
      if (each < low) low = each;
      if (each > high) high = each;
    }
  }
  const margin = aspect === "depth" ? DEPTH_MARGIN : 0;
  const isStretched = low < high || (low === high && aspect === "depth");
  const isEncoded = layout.channels[0].numeric === "SRGB" && channel !== 3;
  const byteOf = (each: number) => {
    if (!isStretched || isCleared(each)) return isEncoded ? toSrgbByte(each) : toByte(each);
    return toByte(margin + (1 - 2 * margin) * (low < high ? (each - low) / (high - low) : 0.5));
  };

  const isNotANumber = (component: number) => Number.isNaN(value[component]);
  const rgba = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    read(pixel);
    if (shown.some(isNotANumber)) rgba.set(NOT_A_NUMBER, pixel * 4);
    else for (let at = 0; at < 3; at++) rgba[pixel * 4 + at] = byteOf(value[shown[at]]);
  }
  return { rgba, range: isStretched ? [low, high] : undefined };
}
