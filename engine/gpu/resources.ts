// What work reads and writes. All of it is plain data, and objects are told apart by identity.
import type { VkCompareOp } from "../registry/generated/enums";
import type { Color, Rect } from "./drawState";
import type { Aspect, Format, TexelLayout } from "./images/format";

export interface BufferRange {
  /** The whole VkBuffer: a view of its memory, and the same object at every use. */
  bytes: Uint8Array;
  offset: number;
  /** Never VK_WHOLE_SIZE. */
  size: number;
  /** The line that bound it or wrote its descriptor. */
  line: number;
  /** The line that last wrote into it, where that is known. */
  filledOn?: number;
}

/** Colors are linear, or whole numbers for an integer format. What is absent is left as it is. */
export interface ClearValue {
  color?: Color;
  depth?: number;
  stencil?: number;
}

/** One object for each VkImage. The GPU keeps the texels, and only once something needs them. */
export interface Image {
  /** For messages: "`depthImage`", "swapchain image 1". */
  name: string;
  format: Format;
  width: number;
  /** 1 for a 1D image. */
  height: number;
  layers: number;
  levels: number;
  samples: number;
  /** What it holds before any write; otherwise zeros. */
  initial?: ClearValue;
  /** For linear tiling: its bound memory, in rows without padding. The GPU keeps that up to date, and reads it. */
  linear?: Uint8Array;
  /** Once it is set, a program that plays keeps nothing for the sake of its texels. */
  destroyed?: boolean;
  /** Filled by `planeOf`. */
  planes?: Map<number, Plane>;
}

/** One aspect of one level of one layer. As a rectangle, it is all of its pixels. */
export interface Plane extends Rect {
  image: Image;
  aspect: Aspect;
  level: number;
  layer: number;
  layout: TexelLayout;
}

/** No count is a VK_REMAINING_… value. */
export interface Subresources {
  image: Image;
  aspects: readonly Aspect[];
  baseLevel: number;
  levelCount: number;
  baseLayer: number;
  layerCount: number;
}

/** One object for each VkImageView. */
export interface ImageView extends Subresources {
  type: "1d" | "1dArray" | "2d" | "2dArray" | "cube" | "cubeArray";
  /** May differ from the image's in all but its size. */
  format: Format;
  /** Where red, green, blue and alpha come from, each one of "rgba01". The identity is "rgba". */
  swizzle: string;
}

export type Filter = "nearest" | "linear";

/** In the order of VkSamplerAddressMode's values. */
export const ADDRESS_MODES = ["repeat", "mirror", "edge", "border", "mirrorOnce"] as const;
export type AddressMode = (typeof ADDRESS_MODES)[number];

export interface Sampler {
  magFilter: Filter;
  minFilter: Filter;
  mipmapMode: Filter;
  addressModes: readonly [u: AddressMode, v: AddressMode, w: AddressMode];
  mipLodBias: number;
  minLod: number;
  maxLod: number;
  /** Only with `compareEnable`. */
  compareOp?: VkCompareOp;
  borderColor: Color;
  unnormalizedCoordinates: boolean;
}

/** It has the parts that its type has. A dynamic offset is already added. */
export interface Descriptor {
  buffer?: BufferRange;
  view?: ImageView;
  sampler?: Sampler;
  /** For a texel buffer. */
  format?: Format;
}

export interface Bindings {
  /** By set, binding and array element. Sets that the shaders do not use may be missing. */
  sets: readonly (readonly (readonly (Descriptor | undefined)[] | undefined)[] | undefined)[];
  /** From byte 0 on, as they were at this command. Nothing writes to the array afterwards. */
  pushConstants: Uint8Array;
  /** The line of the latest push. */
  pushLine?: number;
}
