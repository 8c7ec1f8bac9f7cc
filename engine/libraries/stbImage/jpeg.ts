import { decode } from "jpeg-js";
import { arrange, checkSize, type Picture } from "./picture";

const ADOBE = 0xee;
const IGNORED = 0xed;

/** What the segments up to the frame's header say. */
function frameOf(file: Uint8Array) {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  let adobe: number | undefined;
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    while (file[at + 1] === 0xff) at++;
    const marker = view.getUint8(at + 1);
    if (marker === ADOBE) adobe = at;
    if (marker < 0xc0 || marker > 0xc2) continue;
    const sampling = Array.from({ length: file[at + 9] }, (_, component) => file[at + 11 + 3 * component]);
    return { height: view.getUint16(at + 5), width: view.getUint16(at + 7), sampling, adobe };
  }
}

/** The pixel whose sample is blended in, at a quarter, where one sample serves two pixels. */
function neighborOf(at: number, size: number, isHalved: boolean): number {
  const other = isHalved ? at + (at & 1 ? 1 : -1) : at;
  return other >= 0 && other < size ? other : at;
}

/** The decoder repeats coarse color samples, where stb_image blends them, which shows at colored edges. */
function toRgb(ycc: Uint8Array, width: number, height: number, [luma, chroma]: number[]): Uint8Array {
  const [halvedX, halvedY] = [luma >> 4 === 2 * (chroma >> 4), (luma & 15) === 2 * (chroma & 15)];
  const rgb = new Uint8ClampedArray(ycc.length);
  for (let y = 0; y < height; y++) {
    const down = (neighborOf(y, height, halvedY) - y) * width * 3;
    for (let x = 0, at = y * width * 3; x < width; x++, at += 3) {
      const across = (neighborOf(x, width, halvedX) - x) * 3;
      const blended = (i: number) =>
        ((9 * ycc[i] + 3 * (ycc[i + across] + ycc[i + down]) + ycc[i + across + down] + 8) >> 4) - 128;
      const [blue, red] = [blended(at + 1), blended(at + 2)];
      rgb[at] = ycc[at] + 1.402 * red;
      rgb[at + 1] = ycc[at] - 0.34414 * blue - 0.71414 * red;
      rgb[at + 2] = ycc[at] + 1.772 * blue;
    }
  }
  return new Uint8Array(rgb.buffer);
}

export function decodeJpeg(file: Uint8Array): Picture {
  const { width, height, sampling, adobe } = frameOf(file);
  checkSize(width, height);
  const isYcc = sampling.length === 3 && (adobe === undefined || file[adobe + 15] !== 0);
  // With Adobe's segment the decoder converts the colors even when told not to.
  const input = isYcc && adobe !== undefined ? file.with(adobe + 1, IGNORED) : file;
  const { data } = decode(input, {
    useTArray: true,
    formatAsRGBA: false,
    colorTransform: sampling.length === 3 ? false : undefined,
    maxResolutionInMP: (width * height + 1) / 1e6,
  });
  const picture = { width, height, channels: 3, samples: isYcc ? toRgb(data, width, height, sampling) : data };
  return sampling.length === 1 ? { ...picture, channels: 1, samples: arrange(picture, 1, false) } : picture;
}
