// What the device can do with each format. It is what lavapipe can, so that a program picks the same formats on both.
import { enumName, enumValue, formatFacts } from "../../registry/registry";
import { LIMITS } from "./limits";

/** The VkFormatFeatureFlags of images and of buffers, and the formats that have them. */
const SUPPORT: [image: number, buffer: number, formats: string][] = [
  [
    0xdd81,
    0x48,
    `B4G4R4A4_UNORM_PACK16 R5G6B5_UNORM_PACK16 R5G5B5A1_UNORM_PACK16 B5G5R5A1_UNORM_PACK16
    A1R5G5B5_UNORM_PACK16`,
  ],
  [0xd181, 0x48, `B5G6R5_UNORM_PACK16 A2R10G10B10_UNORM_PACK32 R32G32B32_SFLOAT`],
  [0x1dd83, 0x58, `R8_UNORM R16_UNORM R16_SFLOAT`],
  [0x1dc83, 0x58, `R8_SNORM R16_SNORM`],
  [
    0x0,
    0x40,
    `R8_USCALED R8_SSCALED R8G8_USCALED R8G8_SSCALED R8G8B8_USCALED R8G8B8_SSCALED B8G8R8_USCALED
    B8G8R8_SSCALED R8G8B8A8_USCALED R8G8B8A8_SSCALED B8G8R8A8_USCALED B8G8R8A8_SSCALED
    A8B8G8R8_USCALED_PACK32 A8B8G8R8_SSCALED_PACK32 A2R10G10B10_USCALED_PACK32
    A2R10G10B10_SSCALED_PACK32 A2B10G10R10_USCALED_PACK32 A2B10G10R10_SSCALED_PACK32 R16_USCALED
    R16_SSCALED R16G16_USCALED R16G16_SSCALED R16G16B16_USCALED R16G16B16_SSCALED
    R16G16B16A16_USCALED R16G16B16A16_SSCALED`,
  ],
  [
    0xcc83,
    0x58,
    `R8_UINT R8_SINT R8G8_UINT R8G8_SINT R8G8B8A8_UINT R8G8B8A8_SINT A8B8G8R8_UINT_PACK32
    A8B8G8R8_SINT_PACK32 A2B10G10R10_UINT_PACK32 R16_UINT R16_SINT R16G16_UINT R16G16_SINT
    R16G16B16A16_UINT R16G16B16A16_SINT R32G32_UINT R32G32_SINT R32G32B32A32_UINT R32G32B32A32_SINT`,
  ],
  [
    0xdd83,
    0x58,
    `R8G8_UNORM R8G8B8A8_UNORM B8G8R8A8_UNORM A8B8G8R8_UNORM_PACK32 A2B10G10R10_UNORM_PACK32
    R16G16_UNORM R16G16_SFLOAT R16G16B16A16_UNORM R16G16B16A16_SFLOAT R32G32_SFLOAT
    R32G32B32A32_SFLOAT`,
  ],
  [0xdc83, 0x58, `R8G8_SNORM R8G8B8A8_SNORM A8B8G8R8_SNORM_PACK32 R16G16_SNORM R16G16B16A16_SNORM`],
  [
    0x0,
    0x48,
    `R8G8B8_UNORM R8G8B8_SNORM R8G8B8_UINT R8G8B8_SINT B8G8R8_UNORM B8G8R8_SNORM B8G8R8_UINT
    B8G8R8_SINT R16G16B16_UNORM R16G16B16_SNORM R16G16B16_UINT R16G16B16_SINT R16G16B16_SFLOAT
    R64_UINT R64_SINT R64G64_UINT R64G64_SINT R64G64B64_UINT R64G64B64_SINT R64G64B64A64_UINT
    R64G64B64A64_SINT`,
  ],
  [0x0, 0x8, `R8G8B8_SRGB B8G8R8_SRGB`],
  [0xdd81, 0x8, `R8G8B8A8_SRGB B8G8R8A8_SRGB A8B8G8R8_SRGB_PACK32`],
  [0xdc81, 0x48, `B8G8R8A8_SNORM`],
  [0xcc81, 0x48, `B8G8R8A8_UINT B8G8R8A8_SINT A2R10G10B10_UINT_PACK32`],
  [0xd081, 0x48, `A2R10G10B10_SNORM_PACK32 A2B10G10R10_SNORM_PACK32`],
  [0xcc87, 0x78, `R32_UINT R32_SINT`],
  [0x1dd87, 0x78, `R32_SFLOAT`],
  [0xc081, 0x48, `R32G32B32_UINT R32G32B32_SINT`],
  [0xd583, 0x58, `B10G11R11_UFLOAT_PACK32`],
  [0xd401, 0x48, `E5B9G9R9_UFLOAT_PACK32`],
  [0x1ce01, 0x0, `D16_UNORM X8_D24_UNORM_PACK32 D32_SFLOAT D24_UNORM_S8_UINT D32_SFLOAT_S8_UINT`],
  [0xce01, 0x0, `S8_UINT`],
];

const BLOCK_COMPRESSED = 0xd401;

export interface FormatFeatures {
  linear: number;
  optimal: number;
  buffer: number;
}

const BY_NAME = new Map(
  SUPPORT.flatMap(([image, buffer, formats]) =>
    formats.split(/\s+/).map((name) => [`VK_FORMAT_${name}`, { image, buffer }]),
  ),
);

const feature = (name: string) => enumValue(`VK_FORMAT_FEATURE_${name}_BIT`);
const usageBit = (name: string) => enumValue(`VK_IMAGE_USAGE_${name}_BIT`);
const DEPTH_STENCIL = feature("DEPTH_STENCIL_ATTACHMENT");
const ATTACHMENT = feature("COLOR_ATTACHMENT") | DEPTH_STENCIL;

export function formatFeatures(format: number): FormatFeatures {
  const otherwise = { image: formatFacts(format)?.compressed === "BC" ? BLOCK_COMPRESSED : 0, buffer: 0 };
  const { image, buffer } = BY_NAME.get(enumName("VkFormat", format) ?? "") ?? otherwise;
  return { linear: image & DEPTH_STENCIL ? 0 : image, optimal: image, buffer };
}

/** Each usage with the features of which it needs one. */
const USAGE_NEEDS = [
  [usageBit("SAMPLED"), feature("SAMPLED_IMAGE")],
  [usageBit("STORAGE"), feature("STORAGE_IMAGE")],
  [usageBit("COLOR_ATTACHMENT"), feature("COLOR_ATTACHMENT")],
  [usageBit("DEPTH_STENCIL_ATTACHMENT"), DEPTH_STENCIL],
  [usageBit("INPUT_ATTACHMENT"), ATTACHMENT],
  [usageBit("TRANSFER_SRC"), feature("TRANSFER_SRC")],
  [usageBit("TRANSFER_DST"), feature("TRANSFER_DST")],
];

/** As VkImageFormatProperties. */
export type ImageLimits = {
  maxExtent: { width: number; height: number; depth: number };
  maxMipLevels: number;
  maxArrayLayers: number;
  sampleCounts: number;
  maxResourceSize: number;
};

/** Undefined where no such image can be made. */
export function imageLimits(
  format: number,
  type: number,
  tiling: number,
  usage: number,
  flags: number,
): ImageLimits | undefined {
  const isLinear = tiling === enumValue("VK_IMAGE_TILING_LINEAR");
  const features = formatFeatures(format)[isLinear ? "linear" : "optimal"];
  const isExtended = (flags & enumValue("VK_IMAGE_CREATE_EXTENDED_USAGE_BIT")) !== 0;
  if (!features || (!isExtended && USAGE_NEEDS.some(([bit, needs]) => usage & bit && !(features & needs))))
    return undefined;
  const dimensions = type + 1;
  const size = dimensions === 3 ? LIMITS.maxImageDimension3D : LIMITS.maxImageDimension2D;
  const isCube = (flags & enumValue("VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT")) !== 0;
  const isMultisampled = dimensions === 2 && !isLinear && !isCube && (features & ATTACHMENT) !== 0;
  return {
    maxExtent: { width: size, height: dimensions > 1 ? size : 1, depth: dimensions > 2 ? size : 1 },
    maxMipLevels: Math.log2(size) + 1,
    maxArrayLayers: dimensions === 3 ? 1 : LIMITS.maxImageArrayLayers,
    sampleCounts: isMultisampled ? LIMITS.framebufferColorSampleCounts : 1,
    maxResourceSize: LIMITS.maxMemoryAllocationSize,
  };
}
