// Floats with five bits of exponent: half floats, and the unsigned ones of 10 and 11 bits in packed formats.

const SMALLEST_NORMAL = 2 ** -14;

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/** The bits of the nearest one, without a sign; a tie goes to the even one. */
export function toSmallFloat(magnitude: number, mantissaBits: number): number {
  const infinity = 31 << mantissaBits;
  if (Number.isNaN(magnitude)) return infinity | (1 << (mantissaBits - 1));
  if (magnitude < SMALLEST_NORMAL) {
    const exact = (magnitude / SMALLEST_NORMAL) * (1 << mantissaBits);
    const up = Math.round(exact);
    return up - exact === 0.5 ? up & ~1 : up;
  }
  single[0] = magnitude;
  const dropped = 23 - mantissaBits;
  const rebased = singleBits[0] - ((127 - 15) << 23);
  const toEven = (1 << (dropped - 1)) - 1 + ((rebased >> dropped) & 1);
  return Math.min((rebased + toEven) >> dropped, infinity);
}

export function fromSmallFloat(bits: number, mantissaBits: number): number {
  const exponent = bits >> mantissaBits;
  const fraction = bits / (1 << mantissaBits) - exponent;
  if (exponent === 31) return fraction ? Number.NaN : Infinity;
  return exponent ? ((1 + fraction) * (1 << exponent)) / 32768 : fraction * SMALLEST_NORMAL;
}

export const toHalf = (value: number): number =>
  (value < 0 || Object.is(value, -0) ? 0x8000 : 0) | toSmallFloat(Math.abs(value), 10);

/** Of the low 16 bits. */
export const fromHalf = (bits: number): number => (bits & 0x8000 ? -1 : 1) * fromSmallFloat(bits & 0x7fff, 10);
