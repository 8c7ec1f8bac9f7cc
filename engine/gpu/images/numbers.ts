// Conversions between numbers and the bits of one channel.
import { fromHalf, fromSmallFloat, toHalf, toSmallFloat } from "../../shaders/scalar/half";
import type { Channel } from "./format";

/** A few roundings of a float, in bytes. */
const NEAR_TIE = 5e-5;

export function saturate(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

/** A tie goes to the even byte, as in lavapipe. So does a near one: a constant color must round alike at every pixel. */
export function toByte(value: number): number {
  const scaled = saturate(value) * 255;
  const below = scaled | 0;
  const beyondHalf = scaled - below - 0.5;
  return below + (beyondHalf > NEAR_TIE ? 1 : beyondHalf < -NEAR_TIE ? 0 : below & 1);
}

export const fromSrgb = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

/** The linear value from which each sRGB byte is the nearest. */
const SRGB_STEPS = Float64Array.from({ length: 257 }, (_, byte) => fromSrgb((byte - 0.5) / 255));
/** So fine that at most one step lies within a cell. */
const CELLS = 4096;
const SRGB_CELLS = new Uint8Array(CELLS + 1);
for (let cell = 0, byte = 0; cell <= CELLS; cell++) {
  if (SRGB_STEPS[byte + 1] <= cell / CELLS) byte++;
  SRGB_CELLS[cell] = byte;
}

export function toSrgbByte(value: number): number {
  const linear = saturate(value);
  const byte = SRGB_CELLS[(linear * CELLS) | 0];
  return linear >= SRGB_STEPS[byte + 1] ? byte + 1 : byte;
}

const signed = (value: number, bits: number) => (value << (32 - bits)) >> (32 - bits);
const largest = (bits: number) => 0xffffffff >>> (32 - bits);

export function decode({ numeric, bits }: Channel, stored: number): number {
  switch (numeric) {
    case "UNORM":
      return stored / largest(bits);
    case "SRGB":
      return fromSrgb(stored / 255);
    case "SNORM":
      return Math.max(signed(stored, bits) / largest(bits - 1), -1);
    case "SINT":
    case "SSCALED":
      return signed(stored, bits);
    case "UFLOAT":
      return fromSmallFloat(stored, bits - 5);
    case "SFLOAT":
      return fromHalf(stored);
    default:
      return stored;
  }
}

/** Bits above the channel's own may be set. Floats of 32 bits need neither this nor `decode`. */
export function encode({ numeric, bits }: Channel, value: number): number {
  switch (numeric) {
    case "UNORM":
      return bits === 8 ? toByte(value) : Math.round(saturate(value) * largest(bits));
    case "SRGB":
      return toSrgbByte(value);
    case "SNORM":
      return Math.round(Math.min(Math.max(value, -1), 1) * largest(bits - 1));
    case "UFLOAT":
      return toSmallFloat(Math.max(value, 0), bits - 5);
    case "SFLOAT":
      return toHalf(value);
    default:
      return value;
  }
}
