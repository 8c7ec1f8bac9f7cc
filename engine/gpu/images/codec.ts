// Reads and writes texels of any layout as four numbers. Missing components read as 0, 0, 0, 1.
import type { Channel, TexelLayout } from "./format";
import { decode, encode, toByte, toSrgbByte } from "./numbers";

export interface Codec {
  /** `at` counts bytes. */
  read(at: number, out: Float64Array): void;
  /** Writes the components whose bits are set in `mask`. Returns the bits of those that changed. */
  write(at: number, value: ArrayLike<number>, mask: number): number;
}

function resetMissing(out: Float64Array): void {
  out[1] = out[2] = 0;
  out[3] = 1;
}

const byteTables = new Map<string, Float64Array>();

export function byteTable(channel: Channel): Float64Array {
  const table = byteTables.get(channel.numeric) ?? Float64Array.from({ length: 256 }, (_, i) => decode(channel, i));
  byteTables.set(channel.numeric, table);
  return table;
}

/** Four bytes of UNORM or sRGB, which nearly every picture and texture has. */
class ColorBytes implements Codec {
  private readonly color: Float64Array;
  private readonly srgb: boolean;
  /** Where red stands: 0 or 2. */
  private readonly red: number;

  constructor(
    private readonly bytes: Uint8Array,
    [first]: Channel[],
  ) {
    this.color = byteTable(first);
    this.srgb = first.numeric === "SRGB";
    this.red = first.component;
  }

  read(at: number, out: Float64Array): void {
    const { bytes, color, red } = this;
    out[0] = color[bytes[at + red]];
    out[1] = color[bytes[at + 1]];
    out[2] = color[bytes[at + 2 - red]];
    out[3] = bytes[at + 3] / 255;
  }

  write(at: number, value: ArrayLike<number>, mask: number): number {
    const { bytes, red, srgb } = this;
    let changed = 0;
    for (let c = 0; c < 4; c++) {
      if (!(mask & (1 << c))) continue;
      const byte = srgb && c < 3 ? toSrgbByte(value[c]) : toByte(value[c]);
      const to = at + (c & 1 ? c : c ^ red);
      if (bytes[to] !== byte) changed |= 1 << c;
      bytes[to] = byte;
    }
    return changed;
  }
}

class Floats implements Codec {
  constructor(
    private readonly view: DataView,
    private readonly count: number,
  ) {}

  read(at: number, out: Float64Array): void {
    resetMissing(out);
    for (let c = 0; c < this.count; c++) out[c] = this.view.getFloat32(at + c * 4, true);
  }

  write(at: number, value: ArrayLike<number>, mask: number): number {
    let changed = 0;
    for (let c = 0; c < this.count; c++) {
      if (!(mask & (1 << c))) continue;
      if (this.view.getFloat32(at + c * 4, true) !== Math.fround(value[c])) changed |= 1 << c;
      this.view.setFloat32(at + c * 4, value[c], true);
    }
    return changed;
  }
}

/** Any other layout: each channel lies within one word of 1, 2 or 4 bytes. */
class Bits implements Codec {
  private readonly channels: Channel[];
  private readonly wordBits: number;

  constructor(
    private readonly view: DataView,
    { bytes, channels }: TexelLayout,
  ) {
    this.channels = channels;
    const { bits } = channels[0];
    const whole = bits % 8 === 0 && bits * channels.length === bytes * 8;
    this.wordBits = whole ? bits : bytes * 8;
  }

  read(at: number, out: Float64Array): void {
    out[0] = 0;
    resetMissing(out);
    for (const channel of this.channels) {
      const shift = channel.offset % this.wordBits;
      const word = this.word(at + ((channel.offset - shift) >> 3));
      out[channel.component] = decode(channel, (word << (32 - channel.bits - shift)) >>> (32 - channel.bits));
    }
  }

  write(at: number, value: ArrayLike<number>, mask: number): number {
    const { view, wordBits } = this;
    let changed = 0;
    for (const channel of this.channels) {
      if (!(mask & (1 << channel.component))) continue;
      const shift = channel.offset % wordBits;
      const to = at + ((channel.offset - shift) >> 3);
      const own = (0xffffffff >>> (32 - channel.bits)) << shift;
      const before = this.word(to);
      const after = ((before & ~own) | ((encode(channel, value[channel.component]) << shift) & own)) >>> 0;
      if (after !== before) changed |= 1 << channel.component;
      if (wordBits === 8) view.setUint8(to, after);
      else if (wordBits === 16) view.setUint16(to, after, true);
      else view.setUint32(to, after, true);
    }
    return changed;
  }

  private word(at: number): number {
    if (this.wordBits === 8) return this.view.getUint8(at);
    return this.wordBits === 16 ? this.view.getUint16(at, true) : this.view.getUint32(at, true);
  }
}

export function isColorBytes({ bytes, channels }: TexelLayout): boolean {
  return bytes === 4 && channels.length === 4 && channels[0].bits === 8 && /UNORM|SRGB/.test(channels[0].numeric);
}

export function codecOf(bytes: Uint8Array, layout: TexelLayout): Codec {
  if (isColorBytes(layout)) return new ColorBytes(bytes, layout.channels);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [{ numeric, bits }] = layout.channels;
  return numeric === "SFLOAT" && bits === 32 ? new Floats(view, layout.channels.length) : new Bits(view, layout);
}
