// Which WebGL format holds an image, and its texels as WebGL takes them.
import { codecOf, isColorBytes } from "../images/codec";
import { isInteger, type TexelLayout } from "../images/format";
import type { Texels } from "../images/texels";
import type { Image } from "../resources";

type GlName = keyof WebGL2RenderingContext;
type Pixels = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array;

export interface GlFormat {
  internal: GlName;
  /** How texels are uploaded; depth and stencil are not. */
  upload?: { format: GlName; type: GlName };
  /** It stores what the image does, bit for bit. Otherwise it holds decoded values, and can only be read. */
  exact: boolean;
  /** What drawing into it, and blending there, needs. */
  extension?: string;
  blendExtension?: string;
}

const FLOAT_TARGETS = "EXT_color_buffer_float";

const exact = (internal: GlName, format: GlName, type: GlName, extension?: string): GlFormat => ({
  internal,
  upload: { format, type },
  exact: true,
  extension,
  blendExtension: type === "FLOAT" ? "EXT_float_blend" : undefined,
});

const decoded = (internal: GlName, format: GlName, type: GlName): GlFormat => ({
  internal,
  upload: { format, type },
  exact: false,
});

const COLORS: Partial<Record<string, GlFormat>> = {
  R8_UNORM: exact("R8", "RED", "UNSIGNED_BYTE"),
  R8G8_UNORM: exact("RG8", "RG", "UNSIGNED_BYTE"),
  A2B10G10R10_UNORM_PACK32: exact("RGB10_A2", "RGBA", "UNSIGNED_INT_2_10_10_10_REV"),
  B10G11R11_UFLOAT_PACK32: exact("R11F_G11F_B10F", "RGB", "UNSIGNED_INT_10F_11F_11F_REV", FLOAT_TARGETS),
  R16_SFLOAT: exact("R16F", "RED", "HALF_FLOAT", FLOAT_TARGETS),
  R16G16_SFLOAT: exact("RG16F", "RG", "HALF_FLOAT", FLOAT_TARGETS),
  R16G16B16A16_SFLOAT: exact("RGBA16F", "RGBA", "HALF_FLOAT", FLOAT_TARGETS),
  R32_SFLOAT: exact("R32F", "RED", "FLOAT", FLOAT_TARGETS),
  R32G32_SFLOAT: exact("RG32F", "RG", "FLOAT", FLOAT_TARGETS),
  R32G32B32A32_SFLOAT: exact("RGBA32F", "RGBA", "FLOAT", FLOAT_TARGETS),
};
const BYTES = exact("RGBA8", "RGBA", "UNSIGNED_BYTE");
const SRGB_BYTES = exact("SRGB8_ALPHA8", "RGBA", "UNSIGNED_BYTE");

function colorFormat(name: string, layout: TexelLayout): GlFormat {
  const [{ numeric }] = layout.channels;
  if (isColorBytes(layout)) return numeric === "SRGB" ? SRGB_BYTES : BYTES;
  if (!isInteger(layout)) return COLORS[name.slice("VK_FORMAT_".length)] ?? decoded("RGBA32F", "RGBA", "FLOAT");
  return numeric === "UINT"
    ? decoded("RGBA32UI", "RGBA_INTEGER", "UNSIGNED_INT")
    : decoded("RGBA32I", "RGBA_INTEGER", "INT");
}

export function glFormatOf({ format: { name, color, depth, stencil } }: Image): GlFormat {
  if (color) return colorFormat(name, color);
  const bits = depth?.channels[0].bits;
  if (stencil) return { internal: bits === 32 ? "DEPTH32F_STENCIL8" : "DEPTH24_STENCIL8", exact: bits !== 16 };
  return {
    internal: bits === 32 ? "DEPTH_COMPONENT32F" : bits === 24 ? "DEPTH_COMPONENT24" : "DEPTH_COMPONENT16",
    exact: true,
  };
}

function arrayFor(type: GlName) {
  if (type === "UNSIGNED_BYTE") return Uint8Array;
  if (type === "HALF_FLOAT") return Uint16Array;
  return type === "FLOAT" ? Float32Array : type === "INT" ? Int32Array : Uint32Array;
}

export function pixelsOf({ plane: { layout }, bytes }: Texels, type: GlName, isExact: boolean): Pixels {
  const Type = arrayFor(type);
  if (!isExact) {
    const [codec, texel, count] = [codecOf(bytes, layout), new Float64Array(4), bytes.length / layout.bytes];
    const values = new Type(count * 4);
    for (let i = 0; i < count; i++) {
      codec.read(i * layout.bytes, texel);
      values.set(texel, i * 4);
    }
    return values;
  }
  if (isColorBytes(layout) && layout.channels[0].component === 2) {
    const swapped = bytes.slice();
    for (let at = 0; at < bytes.length; at += 4) {
      swapped[at] = bytes[at + 2];
      swapped[at + 2] = bytes[at];
    }
    return swapped;
  }
  return new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / Type.BYTES_PER_ELEMENT);
}
