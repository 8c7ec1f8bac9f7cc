// How a VkFormat lays out one texel or vertex attribute, read off its name.

export type Numeric = "UNORM" | "SNORM" | "USCALED" | "SSCALED" | "UINT" | "SINT" | "UFLOAT" | "SFLOAT" | "SRGB";

/** One stored component. Offsets count bits of the little-endian texel. */
export interface Channel {
  /** 0 to 3 for red, green, blue and alpha. Depth and stencil are each read as red. */
  component: number;
  offset: number;
  bits: number;
  numeric: Numeric;
}

/** One aspect of a format, as a buffer holds it in a copy. */
export interface TexelLayout {
  bytes: number;
  channels: Channel[];
}

export type Aspect = "color" | "depth" | "stencil";

export interface Format extends Partial<Record<Aspect, TexelLayout>> {
  /** "VK_FORMAT_R8G8B8A8_SRGB". */
  name: string;
}

const COLOR = /^((?:[RGBA]\d+)+)_(UNORM|SNORM|USCALED|SSCALED|UINT|SINT|UFLOAT|SFLOAT|SRGB)(?:_PACK(8|16|32))?$/;
const DEPTH_STENCIL = /^(?:X8_)?(?:D(16|24|32)_(UNORM|SFLOAT))?(?:_PACK32)?(_?S8_UINT)?$/;

const single = (bytes: number, bits: number, numeric: Numeric): TexelLayout => ({
  bytes,
  channels: [{ component: 0, offset: 0, bits, numeric }],
});

function colorLayout(components: string, numeric: Numeric, packed: boolean): TexelLayout | undefined {
  const parts = [...components.matchAll(/([RGBA])(\d+)/g)];
  // A packed format names its highest bits first.
  if (packed) parts.reverse();
  let offset = 0;
  const channels = parts.map(([, letter, size]): Channel => {
    const bits = Number(size);
    offset += bits;
    const kind = numeric === "SRGB" && letter === "A" ? "UNORM" : numeric;
    return { component: "RGBA".indexOf(letter), offset: offset - bits, bits, numeric: kind };
  });
  return channels.some(({ bits }) => bits > 32) ? undefined : { bytes: offset / 8, channels };
}

function parse(name: string): Format | undefined {
  const short = name.slice("VK_FORMAT_".length);
  const plain = COLOR.exec(short);
  if (plain) {
    const color = colorLayout(plain[1], plain[2] as Numeric, plain[3] !== undefined);
    return color && { name, color };
  }
  const [, bits, numeric, stencil] = DEPTH_STENCIL.exec(short) ?? [];
  if (!bits && !stencil) return undefined;
  return {
    name,
    depth: bits ? single(bits === "16" ? 2 : 4, Number(bits), numeric as Numeric) : undefined,
    stencil: stencil ? single(1, 8, "UINT") : undefined,
  };
}

const parsed = new Map<string, Format | undefined>();

/** Undefined for what is not modelled: compressed, planar, 64-bit and shared-exponent formats. */
export function formatNamed(name: string): Format | undefined {
  if (!parsed.has(name)) parsed.set(name, parse(name));
  return parsed.get(name);
}

export const isInteger = ({ channels }: TexelLayout): boolean => channels[0].numeric.endsWith("INT");
