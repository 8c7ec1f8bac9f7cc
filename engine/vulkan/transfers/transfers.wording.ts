import { RANGE_WORDING } from "../images/ranges";

const side = (noun: string, role: "SRC" | "DST") => ({
  bufferUsage: `The ${noun} needs \`VK_BUFFER_USAGE_TRANSFER_${role}_BIT\`.`,
  imageUsage: `The ${noun} needs \`VK_IMAGE_USAGE_TRANSFER_${role}_BIT\`.`,
  bound: `The ${noun} has to be bound to memory.`,
  feature: (name = `TRANSFER_${role}`) => `The format of the ${noun} needs \`VK_FORMAT_FEATURE_${name}_BIT\`.`,
  suitable: `The layout of the ${noun} has to be \`VK_IMAGE_LAYOUT_TRANSFER_${role}_OPTIMAL\` or \`VK_IMAGE_LAYOUT_GENERAL\`.`,
  current: `When the command executes, the ${noun} has to be in the layout that it names.`,
  start: `The offset has to lie inside the ${noun}.`,
  end: `The bytes have to end inside the ${noun}.`,
  level: `The ${noun} has to have each region's mip level.`,
  layers: `The ${noun} has to have each region's layers.`,
  aspects: `The ${noun} has to have each region's aspects.`,
  x: `From left to right, each region has to lie inside its level of the ${noun}.`,
  y: `From top to bottom, each region has to lie inside its level of the ${noun}.`,
  z: `In depth, each region has to lie inside the ${noun}.`,
  flat: `Unless the ${noun} is 3D, each region runs from z = 0 to 1.`,
  oneRow: `If the ${noun} is 1D, each region runs from y = 0 to 1.`,
  oneSample: `The ${noun} has to have one sample.`,
});

const src = side("source", "SRC");
const dst = side("destination", "DST");
const cleared = side("image", "DST");
const notZero = (member: string) => `\`${member}\` cannot be 0.`;
const words = (member: string) => `\`${member}\` has to be a multiple of 4.`;

const APART = "Nothing that the command reads may also be written by it.";
const GENERAL = "A subresource that is both source and destination has to be in `VK_IMAGE_LAYOUT_GENERAL`.";
const SAME_ASPECTS = "Each region names the same aspects on both sides.";
const SAME_LAYERS = "Each region names as many layers on both sides.";
const REMAINING_LAYERS = `${SAME_LAYERS} That holds for \`VK_REMAINING_ARRAY_LAYERS\` too.`;
const WRITTEN_ONCE = "No two regions may write the same place.";
const NO_GRAPHICS = "On a queue without graphics,";
const QUEUE_ALIGNED = `${NO_GRAPHICS} \`bufferOffset\` has to be a multiple of 4.`;
const QUEUE_COLOR = `${NO_GRAPHICS} only colors can be copied between a buffer and an image.`;
const queueAspect = (aspect: string) =>
  `On a queue that only transfers, a copy of ${aspect} needs a format feature that no format here has.`;
const TEXEL_ALIGNED = "For a color image, `bufferOffset` has to be a multiple of the size of a texel.";
const WORD_ALIGNED = "For a depth or stencil image, `bufferOffset` has to be a multiple of 4.";
const LARGE_ENOUGH = "The buffer has to hold every texel of each region.";

const COPY_BUFFER = {
  "srcBuffer-00118": src.bufferUsage,
  "srcBuffer-00119": src.bound,
  "dstBuffer-00120": dst.bufferUsage,
  "dstBuffer-00121": dst.bound,
  "srcOffset-00113": src.start,
  "dstOffset-00114": dst.start,
  "size-00115": src.end,
  "size-00116": dst.end,
  "pRegions-00117": APART,
  "pRegions-12482": "No two regions may write the same byte.",
};

const BUFFER_REGION = { "size-01988": notZero("size") };

const BUFFER_IMAGE_REGION = {
  "imageExtent-06659": notZero("imageExtent.width"),
  "imageExtent-06660": notZero("imageExtent.height"),
  "imageExtent-06661": notZero("imageExtent.depth"),
  "bufferRowLength-09101": "`bufferRowLength` is 0, or at least the region's width.",
  "bufferImageHeight-09102": "`bufferImageHeight` is 0, or at least the region's height.",
  "aspectMask-09103": "A region has one aspect.",
};

const inImage = (of: typeof src) => ({
  "imageSubresource-07967": of.level,
  "imageSubresource-07968": of.layers,
  "imageSubresource-09105": of.aspects,
  "imageOffset-09104": of.z,
  "bufferRowLength-09108": "A row of `bufferRowLength` texels has to take less than 2 GiB.",
});

const TO_IMAGE = {
  ...inImage(dst),
  "srcBuffer-00174": src.bufferUsage,
  "srcBuffer-00176": src.bound,
  "dstImage-00177": dst.imageUsage,
  "dstImage-07966": dst.bound,
  "dstImage-01997": dst.feature(),
  "dstImageLayout-01396": dst.suitable,
  "dstImageLayout-00180": dst.current,
  "dstImage-07973": dst.oneSample,
  "dstImage-07979": dst.oneRow,
  "dstImage-07980": dst.flat,
  "dstImage-07975": TEXEL_ALIGNED,
  "dstImage-07978": WORD_ALIGNED,
  "pRegions-00171": LARGE_ENOUGH,
  "pRegions-00173": APART,
  "pRegions-12483": WRITTEN_ONCE,
};

const TO_IMAGE_QUEUE = {
  "commandBuffer-07737": QUEUE_ALIGNED,
  "commandBuffer-07739": QUEUE_COLOR,
  "commandBuffer-11779": queueAspect("depth"),
  "commandBuffer-11781": queueAspect("stencil"),
};

const TO_BUFFER = {
  ...inImage(src),
  "dstBuffer-00191": dst.bufferUsage,
  "dstBuffer-00192": dst.bound,
  "srcImage-00186": src.imageUsage,
  "srcImage-07966": src.bound,
  "srcImage-01998": src.feature(),
  "srcImageLayout-01397": src.suitable,
  "srcImageLayout-00189": src.current,
  "srcImage-07973": src.oneSample,
  "srcImage-07979": src.oneRow,
  "srcImage-07980": src.flat,
  "srcImage-07975": TEXEL_ALIGNED,
  "srcImage-07978": WORD_ALIGNED,
  "pRegions-00183": LARGE_ENOUGH,
  "pRegions-00184": APART,
  "pRegions-12485": WRITTEN_ONCE,
};

const TO_BUFFER_QUEUE = {
  "commandBuffer-07746": QUEUE_ALIGNED,
  "commandBuffer-10216": QUEUE_COLOR,
  "commandBuffer-11791": queueAspect("depth"),
  "commandBuffer-11793": queueAspect("stencil"),
};

const COPY_IMAGE_QUEUE = {
  "commandBuffer-12449": `${NO_GRAPHICS} depth and stencil can be copied only between images with one sample.`,
};

const COPY_IMAGE = {
  "aspect-06662": src.imageUsage,
  "aspect-06663": dst.imageUsage,
  "srcImage-07966": src.bound,
  "dstImage-07966": dst.bound,
  "srcImage-01995": src.feature(),
  "dstImage-01996": dst.feature(),
  "srcImageLayout-01917": src.suitable,
  "dstImageLayout-01395": dst.suitable,
  "srcImageLayout-00128": src.current,
  "dstImageLayout-00133": dst.current,
  "srcSubresource-07967": src.level,
  "dstSubresource-07967": dst.level,
  "srcSubresource-07968": src.layers,
  "dstSubresource-07968": dst.layers,
  "aspectMask-00142": src.aspects,
  "aspectMask-00143": dst.aspects,
  "srcOffset-00144": src.x,
  "srcOffset-00145": src.y,
  "dstOffset-00150": dst.x,
  "dstOffset-00151": dst.y,
  "srcImage-01787": "In a 2D source, `srcOffset.z` is 0.",
  "dstImage-01788": "In a 2D destination, `dstOffset.z` is 0.",
  "srcImage-01790": "Between 2D images, `extent.depth` is 1.",
  "srcImage-00146": src.oneRow,
  "srcImage-01785": "In a 1D source, each region runs from z = 0 to 1.",
  "dstImage-00152": "In a 1D destination, `dstOffset.y` is 0.",
  "dstImage-01786": "In a 1D destination, `dstOffset.z` is 0.",
  "srcImage-10908": "With a 1D destination, `extent.height` is 1.",
  "srcImage-10907": "With a 1D destination, `extent.depth` is 1.",
  "srcImage-08794": REMAINING_LAYERS,
  "pRegions-12484": WRITTEN_ONCE,
  "srcImage-01551": SAME_ASPECTS,
  "srcImage-08793": SAME_LAYERS,
  "pRegions-00124": APART,
  "srcImage-09460": GENERAL,
  "srcImage-01548": "The two formats need texels of the same size; depth and stencil formats have to be equal.",
  "srcImage-00136": "The two images need the same number of samples.",
  "srcImage-07743": "A copy between a 1D and a 2D image needs the `maintenance5` feature.",
};

const IMAGE_REGION = {
  "extent-06668": notZero("extent.width"),
  "extent-06669": notZero("extent.height"),
  "extent-06670": notZero("extent.depth"),
};

const BLIT = {
  "srcImage-00219": src.imageUsage,
  "dstImage-00224": dst.imageUsage,
  "srcImage-00220": src.bound,
  "dstImage-00225": dst.bound,
  "srcImage-01999": src.feature("BLIT_SRC"),
  "dstImage-02000": dst.feature("BLIT_DST"),
  "filter-02001": `For a linear filter: ${src.feature("SAMPLED_IMAGE_FILTER_LINEAR")}`,
  "srcImageLayout-01398": src.suitable,
  "dstImageLayout-01399": dst.suitable,
  "srcImageLayout-00221": src.current,
  "dstImageLayout-00226": dst.current,
  "srcSubresource-01705": src.level,
  "dstSubresource-01706": dst.level,
  "srcSubresource-01707": src.layers,
  "dstSubresource-01708": dst.layers,
  "aspectMask-00241": src.aspects,
  "aspectMask-00242": dst.aspects,
  "srcOffset-00243": src.x,
  "srcOffset-00244": src.y,
  "srcOffset-00246": src.z,
  "srcImage-00247": src.flat,
  "srcImage-00245": src.oneRow,
  "dstImage-00250": dst.oneRow,
  "dstOffset-00248": dst.x,
  "dstOffset-00249": dst.y,
  "dstOffset-00251": dst.z,
  "dstImage-00252": dst.flat,
  "dstOffsets-12518": "The destination region cannot have a width of 0.",
  "dstOffsets-12519": "The destination region cannot have a height of 0.",
  "dstOffsets-12520": "The destination region cannot have a depth of 0.",
  "srcImage-00233": src.oneSample,
  "dstImage-00234": dst.oneSample,
  "pRegions-00217": APART,
  "srcImage-09459": GENERAL,
  "srcImage-00229": "Signed integers can be blitted only from and to signed integers.",
  "srcImage-00230": "Unsigned integers can be blitted only from and to unsigned integers.",
  "srcImage-00231": "A depth or stencil format can be blitted only from and to itself.",
  "srcImage-00232": "Depth and stencil are blitted with `VK_FILTER_NEAREST`.",
};

const BLIT_REGION = {
  "aspectMask-00238": SAME_ASPECTS,
  "layerCount-08800": SAME_LAYERS,
  "layerCount-08801": REMAINING_LAYERS,
};

const RESOLVE = {
  "srcImage-06762": src.imageUsage,
  "dstImage-06764": dst.imageUsage,
  "srcImage-00256": src.bound,
  "dstImage-00258": dst.bound,
  "srcImage-06763": src.feature(),
  "dstImage-06765": dst.feature(),
  "dstImage-02003": dst.feature("COLOR_ATTACHMENT"),
  "srcImageLayout-01400": src.suitable,
  "dstImageLayout-01401": dst.suitable,
  "srcImageLayout-00260": src.current,
  "dstImageLayout-00262": dst.current,
  "srcSubresource-01709": src.level,
  "dstSubresource-01710": dst.level,
  "srcSubresource-01711": src.layers,
  "dstSubresource-01712": dst.layers,
  "srcSubresource-11800": src.aspects,
  "dstSubresource-11801": dst.aspects,
  "srcOffset-00269": src.x,
  "srcOffset-00270": src.y,
  "srcImage-00273": src.flat,
  "srcOffset-00272": src.z,
  "dstOffset-00277": dst.z,
  "dstOffset-00274": dst.x,
  "dstOffset-00275": dst.y,
  "dstImage-00278": dst.flat,
  "dstImage-00276": dst.oneRow,
  "srcSubresource-11802": SAME_ASPECTS,
  "pRegions-00255": APART,
  "srcImage-00257": "The source has to have several samples.",
  "dstImage-00259": dst.oneSample,
  "srcImage-01386": "The two images need the same format.",
};

const ONLY_COLOR = "This command resolves only colors.";
const RESOLVE_REGION = { "layerCount-08803": SAME_LAYERS, "layerCount-08804": REMAINING_LAYERS };

export const TRANSFER_RULES = {
  vkCmdCopyBuffer: COPY_BUFFER,
  VkCopyBufferInfo2: COPY_BUFFER,
  VkBufferCopy: BUFFER_REGION,
  VkBufferCopy2: BUFFER_REGION,
  vkCmdFillBuffer: {
    "dstBuffer-00029": dst.bufferUsage,
    "dstBuffer-00031": dst.bound,
    "dstOffset-00024": dst.start,
    "size-00027": dst.end,
    "dstOffset-00025": words("dstOffset"),
    "size-00028": words("size"),
    "size-00026": notZero("size"),
  },
  vkCmdUpdateBuffer: {
    "dstBuffer-00034": dst.bufferUsage,
    "dstBuffer-00035": dst.bound,
    "dstOffset-00032": dst.start,
    "dataSize-00033": dst.end,
    "dstOffset-00036": words("dstOffset"),
    "dataSize-00038": words("dataSize"),
    "dataSize-00037": "One update has at most 65,536 bytes.",
  },
  vkCmdCopyBufferToImage2: TO_IMAGE_QUEUE,
  vkCmdCopyBufferToImage: {
    ...TO_IMAGE,
    ...TO_IMAGE_QUEUE,
    "imageSubresource-07971": dst.x,
    "imageSubresource-07972": dst.y,
  },
  VkCopyBufferToImageInfo2: { ...TO_IMAGE, "pRegions-06223": dst.x, "pRegions-06224": dst.y },
  vkCmdCopyImageToBuffer2: TO_BUFFER_QUEUE,
  vkCmdCopyImageToBuffer: {
    ...TO_BUFFER,
    ...TO_BUFFER_QUEUE,
    "imageSubresource-07971": src.x,
    "imageSubresource-07972": src.y,
  },
  VkCopyImageToBufferInfo2: { ...TO_BUFFER, "imageOffset-00197": src.x, "imageOffset-00198": src.y },
  VkBufferImageCopy: BUFFER_IMAGE_REGION,
  VkBufferImageCopy2: BUFFER_IMAGE_REGION,
  vkCmdCopyImage: { ...COPY_IMAGE, ...COPY_IMAGE_QUEUE },
  vkCmdCopyImage2: COPY_IMAGE_QUEUE,
  VkCopyImageInfo2: COPY_IMAGE,
  VkImageCopy: IMAGE_REGION,
  VkImageCopy2: IMAGE_REGION,
  vkCmdBlitImage: BLIT,
  VkBlitImageInfo2: BLIT,
  VkImageBlit: BLIT_REGION,
  VkImageBlit2: BLIT_REGION,
  vkCmdResolveImage: RESOLVE,
  VkResolveImageInfo2: RESOLVE,
  VkImageResolve: { ...RESOLVE_REGION, "aspectMask-10981": ONLY_COLOR },
  VkImageResolve2: { ...RESOLVE_REGION, "maintenance10-10994": ONLY_COLOR },
  vkCmdClearColorImage: {
    "image-00002": cleared.imageUsage,
    "image-00003": cleared.bound,
    "image-01993": cleared.feature(),
    "imageLayout-01394": cleared.suitable,
    "imageLayout-00004": cleared.current,
    "image-00007": "The image has to hold colors.",
    "aspectMask-02498": "Each range's aspect is color, and nothing else.",
    "pColor-04961": "`pColor` has to point to a color.",
    "baseMipLevel-01470": RANGE_WORDING.baseLevel,
    "pRanges-01692": RANGE_WORDING.levels,
    "baseArrayLayer-01472": RANGE_WORDING.baseLayer,
    "pRanges-01693": RANGE_WORDING.layers,
  },
  vkCmdClearDepthStencilImage: {
    "pRanges-02660": `To clear depth: ${cleared.imageUsage}`,
    "pRanges-02659": `To clear stencil: ${cleared.imageUsage}`,
    "image-00010": cleared.bound,
    "image-01994": cleared.feature(),
    "imageLayout-00012": cleared.suitable,
    "imageLayout-00011": cleared.current,
    "image-00014": "The image has to hold depth or stencil.",
    "aspectMask-02824": "A range can name only depth and stencil.",
    "image-02825": "A range can name stencil only if the image has it.",
    "image-02826": "A range can name depth only if the image has it.",
    "baseMipLevel-01474": RANGE_WORDING.baseLevel,
    "pRanges-01694": RANGE_WORDING.levels,
    "baseArrayLayer-01476": RANGE_WORDING.baseLayer,
    "pRanges-01695": RANGE_WORDING.layers,
  },
} as const;
