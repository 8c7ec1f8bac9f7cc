// What a VkFormat holds, read off its name.
import type { AttributeFormat } from "../../gpu/operations";
import { enumName, facts, spellValue } from "../../registry/registry";

const nameOf = (format: number) => enumName("VkFormat", format)?.slice("VK_FORMAT_".length) ?? "";

export const spellFormat = (format: number) => `\`${spellValue("VkFormat", format)}\``;
export const hasDepth = (format: number) => /(^|_)D\d\d_/.test(nameOf(format));
export const hasStencil = (format: number) => /(^|_)S8_UINT/.test(nameOf(format));
export const isDepthOrStencil = (format: number) => hasDepth(format) || hasStencil(format);
export const isInteger = (format: number) => /_[US]INT/.test(nameOf(format));
export const is64Bit = (format: number) => nameOf(format).startsWith("R64");

/** One plain color texel: no depth, no compression, no planes or subsampling. */
export const isPlainColor = (format: number) =>
  /^[RGBAE]\d/.test(nameOf(format)) && !/PLANE|_422_/.test(nameOf(format));

const ATTRIBUTE_TYPES: Record<string, AttributeFormat["type"]> = {
  "32_SFLOAT": "float32",
  "16_SFLOAT": "float16",
  "8_UNORM": "unorm8",
  "16_UNORM": "unorm16",
  "8_SNORM": "snorm8",
  "16_SNORM": "snorm16",
};

export interface VertexFormat extends AttributeFormat {
  /** What an attribute's address must be a multiple of. */
  alignment: number;
  packed: boolean;
}

function parseVertexFormat(format: number): VertexFormat | undefined {
  // On a little-endian machine these packed formats lie in memory as R, G, B, A.
  const name = nameOf(format).replace(/^A8B8G8R8_(\w+)_PACK32$/, "R8G8B8A8_$1");
  const match = /^([RB])(8|16|32)((?:[RGBA]\2)*)_([A-Z]+)$/.exec(name);
  const type = match && ATTRIBUTE_TYPES[`${match[2]}_${match[4]}`];
  if (!type) return undefined;
  const packed = name !== nameOf(format);
  const components = 1 + match[3].length / (1 + match[2].length);
  return { type, components, bgr: match[1] === "B", packed, alignment: packed ? 4 : Number(match[2]) / 8 };
}

const VERTEX_FORMATS = new Map(
  Object.values(facts.enums.VkFormat.values).map((each) => [each, parseVertexFormat(each)]),
);

/** Undefined for the formats that vertex fetch does not model. */
export const vertexFormat = (format: number) => VERTEX_FORMATS.get(format);
