// Conversions between numbers and the bits of one channel.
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

/** A float with five bits of exponent and no sign, as in half floats and the packed ones of 10 and 11 bits. */
function fromSmallFloat(bits: number, mantissaBits: number): number {
  const exponent = bits >> mantissaBits;
  const fraction = bits / (1 << mantissaBits) - exponent;
  if (exponent === 31) return fraction ? NaN : Infinity;
  return exponent ? ((1 + fraction) * (1 << exponent)) / 32768 : fraction / 16384;
}

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

function toSmallFloat(magnitude: number, mantissaBits: number): number {
  const infinity = 31 << mantissaBits;
  if (Number.isNaN(magnitude)) return infinity | 1;
  if (magnitude < 1 / 16384) return Math.round(magnitude * 16384 * (1 << mantissaBits));
  single[0] = magnitude;
  const dropped = 23 - mantissaBits;
  const rebased = singleBits[0] - ((127 - 15) << 23);
  const toEven = (1 << (dropped - 1)) - 1 + ((rebased >> dropped) & 1);
  return Math.min((rebased + toEven) >> dropped, infinity);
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
      return (stored & 0x8000 ? -1 : 1) * fromSmallFloat(stored & 0x7fff, 10);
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
      return (value < 0 ? 0x8000 : 0) | toSmallFloat(Math.abs(value), 10);
    default:
      return value;
  }
}
