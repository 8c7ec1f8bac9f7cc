// What a VkFormat holds, read off its name.
import { enumName, spellValue } from "../../registry/registry";

const nameOf = (format: number) => enumName("VkFormat", format)?.slice("VK_FORMAT_".length) ?? "";

export const spellFormat = (format: number) => `\`${spellValue("VkFormat", format)}\``;
export const hasDepth = (format: number) => /(^|_)D\d\d_/.test(nameOf(format));
export const hasStencil = (format: number) => /(^|_)S8_UINT/.test(nameOf(format));
export const isDepthOrStencil = (format: number) => hasDepth(format) || hasStencil(format);
export const isInteger = (format: number) => /_[US]INT/.test(nameOf(format));

/** One plain color texel: no depth, no compression, no planes or subsampling. */
export const isPlainColor = (format: number) =>
  /^[RGBAE]\d/.test(nameOf(format)) && !/PLANE|_422_/.test(nameOf(format));
