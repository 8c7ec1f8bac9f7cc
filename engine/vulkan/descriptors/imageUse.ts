// Whether an image view, its sampler or a texel buffer suits what the shader does with it.
import { enumName, formatFacts, spellValue } from "../../registry/registry";
import type { ImageType, Sampling } from "../../shaders/reflection";
import { typeName } from "../../shaders/types";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { code, count } from "../core/words";
import { hasFeature, viewHasFeature } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import { usesDescriptor } from "./describe";
import { NUMBER_WORDS, numberKindOf } from "./numbers";
import type { Use } from "./use";

type View = Live<"VkImageView">;

const UNNORMALIZED = "A sampler with `unnormalizedCoordinates`";
const needs = (use: string, feature: string) => `${use} needs a format with \`VK_FORMAT_FEATURE_${feature}_BIT\`.`;

/** These hold for every draw and dispatch. */
export const DESCRIPTOR_USE_RULES = {
  "None-08600":
    "Each set that the shaders use has to be bound at this bind point, through a layout that is compatible with theirs up to that set.",
  "None-08114": "Each descriptor that the shaders use has to have been written, and what it names has to exist still.",
  "imageLayout-00344": "An image that a shader uses has to be in the layout that its descriptor names.",
  "viewType-07752": "An image view's type has to be the one that the shader declares: 2D, 2D array, cube and so on.",
  "format-07753":
    "A view's format has to give the kind of number that the shader declares: floats, signed integers or unsigned integers.",
  "magFilter-04553": needs("A linear `magFilter` or `minFilter`, without comparison,", "SAMPLED_IMAGE_FILTER_LINEAR"),
  "mipmapMode-04770": needs("A linear `mipmapMode`, without comparison,", "SAMPLED_IMAGE_FILTER_LINEAR"),
  "None-06479": "Sampling with a depth comparison needs a depth format.",
  "None-02691": needs("An atomic operation on an image", "STORAGE_IMAGE_ATOMIC"),
  "None-07888": needs("An atomic operation on a texel buffer", "STORAGE_TEXEL_BUFFER_ATOMIC"),
  "OpImageWrite-08795": "A texel that a shader writes to an image needs at least the components of the view's format.",
  "OpImageWrite-04469": "A texel that a shader writes to a buffer needs at least the components of the view's format.",
  "None-08609": `${UNNORMALIZED} works only with a 1D or 2D view.`,
  "unnormalizedCoordinates-09635": `${UNNORMALIZED} works only with a view of one level and one layer.`,
  "None-08610": `${UNNORMALIZED} cannot sample with an implicit level of detail, a comparison or a projection.`,
  "None-08611": `${UNNORMALIZED} cannot sample with a bias or an offset.`,
} as const;

export const RUNTIME_IMAGE_RULES = {
  RuntimeSpirv: {
    "samples-08725": "An image with one sample cannot be read through a multisampled image type.",
    "samples-08726": "An image with several samples has to be read through a multisampled image type.",
  },
} as const;

const declares = ({ shader, descriptor }: Use) =>
  `${usesDescriptor(shader, descriptor)} as a ${code(typeName(descriptor.type))}`;

function checkNumbers(call: Call, use: Use, object: View | Live<"VkBufferView">, isStencil = false): void {
  const { image } = use.descriptor;
  const given = isStencil ? "uint" : numberKindOf(object.format);
  if (!image) return;
  const { writtenComponents = 4 } = use.descriptor;
  const components = formatFacts(object.format)?.components.length ?? 0;
  if (writtenComponents < components)
    call.reportOwn(
      `OpImageWrite-${"image" in object ? "08795" : "04469"}`,
      `${declares(use)} and writes texels of ${count(writtenComponents, "component")}, but ${spellFormat(object.format)}, the format of ${nameOf(object)}, has ${components}.`,
      "Write all components, or use a format with fewer.",
    );
  if (given !== image.texel)
    call.reportOwn(
      "format-07753",
      `${declares(use)}, which holds ${NUMBER_WORDS[image.texel]}, but ${nameOf(object)} has the format ${spellFormat(object.format)}, which gives ${NUMBER_WORDS[given]}.`,
      "Make the two agree: `UINT` formats go with the types that start with `u`, `SINT` formats with `i`, and all others with the plain ones.",
    );
  else if (image.format && image.format !== enumName("VkFormat", object.format))
    call.remark(
      "warning",
      "PG-storage-format",
      `${usesDescriptor(use.shader, use.descriptor)} in the format ${code(image.format)}, but ${nameOf(object)} has ${spellFormat(object.format)}. What it reads and writes is then undefined.`,
      "Make the shader's format qualifier and the view's format the same.",
    );
}

const ATOMIC_FORMATS = "Use `VK_FORMAT_R32_UINT` or `VK_FORMAT_R32_SINT`.";

export function checkTexelBufferUse(call: Call, use: Use, view: Live<"VkBufferView">): void {
  checkNumbers(call, use, view);
  if (use.descriptor.atomic && !hasFeature(view.format, "buffer", "STORAGE_TEXEL_BUFFER_ATOMIC"))
    call.reportOwn(
      "None-07888",
      `${declares(use)} with atomics, which ${spellFormat(view.format)} lacks.`,
      ATOMIC_FORMATS,
    );
}

const VIEW_TYPES: Partial<Record<ImageType["dimension"], string>> = {
  "1D": "1D",
  "2D": "2D",
  "3D": "3D",
  Cube: "CUBE",
};

export function checkImageUse(call: Call, use: Use, view: View, image: ImageType): void {
  const dimension = VIEW_TYPES[image.dimension];
  const wanted = `VK_IMAGE_VIEW_TYPE_${dimension}${image.arrayed ? "_ARRAY" : ""}`;
  const actual = spellValue("VkImageViewType", view.viewType);
  if (dimension && wanted !== actual)
    call.reportOwn(
      "viewType-07752",
      `${declares(use)}, but ${nameOf(view)}, written on line ${use.written.line}, is a ${code(actual)}.`,
      `Create the view as ${code(wanted)}, or declare the matching type in the shader.`,
    );
  checkNumbers(call, use, view, view.aspects[0] === "stencil");
  const { samples } = view.image;
  if (image.multisampled !== samples > 1)
    call.report(
      `RuntimeSpirv-samples-${image.multisampled ? "08725" : "08726"}`,
      `${declares(use)}, but ${nameOf(view.image)} has ${count(samples, "sample")}.`,
      image.multisampled
        ? "Declare the type without `MS`."
        : "Resolve the image to one of one sample and use that, or declare the type with `MS`.",
    );
  if (use.descriptor.atomic && !viewHasFeature(view, "STORAGE_IMAGE_ATOMIC"))
    call.reportOwn(
      "None-02691",
      `${declares(use)} with atomics, which ${spellFormat(view.format)} lacks.`,
      ATOMIC_FORMATS,
    );
}

function checkUnnormalized(call: Call, uses: string, view: View, sampling: Sampling): void {
  const has = `${uses}, which has \`unnormalizedCoordinates\``;
  const otherwise = "or set `unnormalizedCoordinates` to `VK_FALSE` and use coordinates from 0 to 1.";
  const type = spellValue("VkImageViewType", view.viewType);
  if (!/_[12]D$/.test(type))
    call.reportOwn("None-08609", `${has}, and ${nameOf(view)} is a ${code(type)}.`, `Use a 2D view, ${otherwise}`);
  else if (view.levelCount > 1)
    call.reportOwn(
      "unnormalizedCoordinates-09635",
      `${has}, and ${nameOf(view)} has ${view.levelCount} levels.`,
      `Use a view of one level, ${otherwise}`,
    );
  const plainly = `Sample with \`textureLod(…, 0.0)\`, ${otherwise}`;
  if (sampling.implicitLod || sampling.compares || sampling.projects)
    call.reportOwn("None-08610", `${has}, with an implicit level of detail, a comparison or a projection.`, plainly);
  else if (sampling.biasOrOffset) call.reportOwn("None-08611", `${has}, with a bias or an offset.`, plainly);
}

export function checkSampling(call: Call, use: Use, view: View, sampler: Live<"VkSampler">, sampling: Sampling): void {
  const { magFilter, minFilter, mipmapMode, compareOp, unnormalizedCoordinates } = sampler.gpu;
  const uses = () => `${usesDescriptor(use.shader, use.descriptor)} through ${nameOf(sampler)}`;
  const format = () => `${nameOf(view)} has the format ${spellFormat(view.format)}`;
  if (!compareOp && !viewHasFeature(view, "SAMPLED_IMAGE_FILTER_LINEAR")) {
    const cannot = () => `${format()}, which cannot be filtered`;
    if (magFilter === "linear" || minFilter === "linear")
      call.reportOwn(
        "magFilter-04553",
        `${uses()}, which filters linearly, but ${cannot()}.`,
        "Use `VK_FILTER_NEAREST` for `magFilter` and `minFilter`.",
      );
    if (mipmapMode === "linear")
      call.reportOwn(
        "mipmapMode-04770",
        `${uses()}, which blends mip levels, but ${cannot()}.`,
        "Use `VK_SAMPLER_MIPMAP_MODE_NEAREST`.",
      );
  }
  if (sampling.compares && !view.aspects.includes("depth"))
    call.reportOwn(
      "None-06479",
      `${uses()} with a depth comparison, but ${format()}, which holds no depth.`,
      "Write a view of a depth image to the descriptor, or declare the sampler without `Shadow`.",
    );
  else if (sampling.compares !== (compareOp !== undefined))
    call.remark(
      "warning",
      "PG-sampler-comparison",
      `${uses()} ${sampling.compares ? "with" : "without"} a depth comparison, and the sampler's \`compareEnable\` is ${compareOp ? "`VK_TRUE`" : "`VK_FALSE`"}. The result is then undefined.`,
      "A `Shadow` sampler in the shader goes with `compareEnable = VK_TRUE`, and any other with `VK_FALSE`.",
    );
  if (unnormalizedCoordinates) checkUnnormalized(call, uses(), view, sampling);
}
