import { Halt } from "../../language/library";

/** As large as the device's largest image. */
export const MAX_PICTURE_SIDE = 4096;

/** A decoded file with its own channels: grey, grey and alpha, RGB or RGBA. */
export interface Picture {
  width: number;
  height: number;
  channels: number;
  samples: Uint8Array;
  /** How it was last asked for. */
  arranged?: { wanted: number; flipped: boolean; samples: Uint8Array };
}

export function checkSize(width: number, height: number): void {
  if (Math.max(width, height) <= MAX_PICTURE_SIDE) return;
  throw new Halt({
    id: "PG-limit-picture",
    message: `The picture is ${width} × ${height}, and the limit is ${MAX_PICTURE_SIDE} on a side.`,
    fix: "Scale the file down.",
  });
}

/** The samples as stb_image hands them out. */
export function arrange(picture: Picture, wanted: number, flipped: boolean): Uint8Array {
  if (wanted === picture.channels && !flipped) return picture.samples;
  if (picture.arranged?.wanted !== wanted || picture.arranged.flipped !== flipped)
    picture.arranged = { wanted, flipped, samples: rearranged(picture, wanted, flipped) };
  return picture.arranged.samples;
}

function rearranged({ width, height, channels, samples }: Picture, wanted: number, flipped: boolean): Uint8Array {
  const result = new Uint8Array(width * height * wanted);
  const [green, blue] = channels > 2 ? [1, 2] : [0, 0];
  for (let y = 0, to = 0; y < height; y++) {
    let from = (flipped ? height - 1 - y : y) * width * channels;
    for (let x = 0; x < width; x++, from += channels) {
      if (wanted > 2) {
        result[to++] = samples[from];
        result[to++] = samples[from + green];
        result[to++] = samples[from + blue];
      } else result[to++] = (samples[from] * 77 + samples[from + green] * 150 + samples[from + blue] * 29) >> 8;
      if (wanted % 2 === 0) result[to++] = channels % 2 ? 255 : samples[from + channels - 1];
    }
  }
  return result;
}
