// Reading and checking what one descriptor is to hold.
import { ALL_ONES_64 } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import type { Place } from "../core/parameters";
import { capitalized, code, count } from "../core/words";
import { LIMITS } from "../device/device";
import { checkImageUsage } from "../images/images";
import { checkBound } from "../memory/binding";
import { checkUsage } from "../memory/buffers";
import type { Written } from "./sets";
import type { DescriptorType } from "./types";

type Parts = Partial<Written>;

const BUFFER_KINDS = {
  uniform: {
    usage: ["VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT", "00330"],
    alignment: ["minUniformBufferOffsetAlignment", "00327"],
    range: ["maxUniformBufferRange", "00332"],
  },
  storage: {
    usage: ["VK_BUFFER_USAGE_STORAGE_BUFFER_BIT", "00331"],
    alignment: ["minStorageBufferOffsetAlignment", "00328"],
    range: ["maxStorageBufferRange", "00333"],
  },
} as const;

const rule = <Number extends string>(number: Number) => `VkWriteDescriptorSet-descriptorType-${number}` as const;

export function readBuffer(call: Call, type: DescriptorType, info: Vk.VkDescriptorBufferInfo, place: Place): Parts {
  const { offset, range } = info;
  if (!info.buffer)
    call.requireFeature(
      "nullDescriptor",
      "VkDescriptorBufferInfo-buffer-02998",
      `${place.member("buffer")} is \`VK_NULL_HANDLE\``,
      "Create the buffer before you write the descriptor",
    );
  if (!info.buffer && !call.invalid) call.notModelled("A null descriptor");
  const buffer = call.find("VkBuffer", info.buffer);
  if (!buffer || buffer.broken) return { buffer };
  const { usage, alignment, range: most } = BUFFER_KINDS[type.kind === "uniformBuffer" ? "uniform" : "storage"];
  const toTheEnd = range === ALL_ONES_64;
  const size = toTheEnd ? buffer.size - offset : range;
  const has = `${nameOf(buffer)} has ${count(buffer.size, "byte")}`;
  checkBound(call, buffer, rule("00329"));
  checkUsage(call, buffer, usage[0], rule(usage[1]));
  if (offset >= buffer.size)
    call.report(
      "VkDescriptorBufferInfo-offset-00340",
      `${place.member("offset")} is ${offset}, and ${has}.`,
      "Use an offset inside the buffer. It counts from the buffer's start, not from its memory's.",
    );
  else if (offset + size > buffer.size)
    call.report(
      "VkDescriptorBufferInfo-range-00342",
      `${place.member("range")} is ${range} from offset ${offset}, and ${has}.`,
      `Make the buffer ${offset + size} bytes long, or the range at most ${buffer.size - offset}.`,
    );
  if (range === 0)
    call.report(
      "VkDescriptorBufferInfo-range-00341",
      `${place.member("range")} is 0.`,
      "Give the size of the shader's block in bytes, or `VK_WHOLE_SIZE`.",
    );
  if (offset % LIMITS[alignment[0]])
    call.report(
      rule(alignment[1]),
      `${place.member("offset")} is ${offset}, and this device's ${code(alignment[0])} is ${LIMITS[alignment[0]]}.`,
      `Place the data at a multiple of ${LIMITS[alignment[0]]}, such as ${Math.ceil(offset / LIMITS[alignment[0]]) * LIMITS[alignment[0]]}.`,
    );
  if (size > LIMITS[most[0]])
    call.report(
      rule(most[1]),
      `The descriptor spans ${size} bytes, and this device's ${code(most[0])} is ${LIMITS[most[0]]}.`,
      `Give a \`range\` that covers only the shader's block${type.kind === "uniformBuffer" ? ", or use a storage buffer" : ""}.`,
    );
  return { buffer, offset, size, toTheEnd };
}

export function readTexelBuffer(call: Call, type: DescriptorType, handle: number, name: string): Parts {
  const bufferView = call.find("VkBufferView", handle);
  if (!bufferView) {
    call.report(
      rule(handle ? "02994" : "02995"),
      `${code(name)} ${call.model.objects.fault("VkBufferView", handle)}.`,
      "Give a view from `vkCreateBufferView`.",
    );
    return {};
  }
  const { buffer, offset, size } = bufferView;
  if (type.kind === "uniformTexelBuffer")
    checkUsage(call, buffer, "VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT", rule("08765"));
  else checkUsage(call, buffer, "VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT", rule("08766"));
  return { bufferView, buffer, offset, size };
}

export function readSampler(call: Call, info: Vk.VkDescriptorImageInfo, place: Place): Parts {
  const fault = call.model.objects.fault("VkSampler", info.sampler);
  if (fault)
    call.report(
      rule("00325"),
      `${place.member("sampler")} ${fault}.`,
      "Create the sampler with `vkCreateSampler` before you write the descriptor.",
    );
  return { sampler: call.find("VkSampler", info.sampler) };
}

const IMAGE_KINDS = {
  sampledImage: { usage: ["VK_IMAGE_USAGE_SAMPLED_BIT", "00337"], layout: "04149" },
  combinedImageSampler: { usage: ["VK_IMAGE_USAGE_SAMPLED_BIT", "00337"], layout: "04150" },
  inputAttachment: { usage: ["VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT", "00338"], layout: "04151" },
  storageImage: { usage: ["VK_IMAGE_USAGE_STORAGE_BIT", "00339"], layout: "04152" },
} as const;

type ImageKind = keyof typeof IMAGE_KINDS;

function checkLayout(call: Call, kind: ImageKind, view: Live<"VkImageView">, layout: string, place: Place): void {
  const is = `${place.member("imageLayout")} is ${code(layout)}`;
  const isColor = view.aspects.includes("color");
  const fitting = kind === "storageImage" ? "GENERAL" : "SHADER_READ_ONLY_OPTIMAL";
  const fix = `Use \`VK_IMAGE_LAYOUT_${fitting}\`. It names the layout that the image will have when a shader uses it.`;
  const allowed =
    kind === "storageImage"
      ? /GENERAL/
      : kind === "inputAttachment"
        ? /GENERAL|READ_ONLY|LOCAL_READ/
        : /GENERAL|READ_ONLY/;
  if (!allowed.test(layout))
    call.report(rule(IMAGE_KINDS[kind].layout), `${is}, in which no shader can use the image this way.`, fix);
  if (isColor ? /DEPTH|STENCIL/.test(layout) : layout.includes("COLOR"))
    call.report(
      `VkDescriptorImageInfo-imageLayout-${isColor ? "09426" : "09425"}`,
      `${is}, and ${nameOf(view)} shows ${isColor ? "color" : "depth or stencil"}.`,
      fix,
    );
}

export function readImage(call: Call, type: DescriptorType, info: Vk.VkDescriptorImageInfo, place: Place): Parts {
  const kind = type.kind as ImageKind;
  const view = call.find("VkImageView", info.imageView);
  if (!view) {
    const isNull = kind === "inputAttachment" ? "07683" : "02997";
    call.report(
      rule(info.imageView ? "02996" : isNull),
      `${place.member("imageView")} ${call.model.objects.fault("VkImageView", info.imageView)}.`,
      "Create the image view before you write the descriptor.",
    );
  }
  if (!view || view.broken) return { view };
  const [usage, usageRule] = IMAGE_KINDS[kind].usage;
  checkImageUsage(call, view, usage, rule(usageRule));
  checkLayout(call, kind, view, spellValue("VkImageLayout", info.imageLayout), place);
  if (view.aspects.length > 1)
    call.report(
      "VkDescriptorImageInfo-imageView-01976",
      `${capitalized(nameOf(view))} shows both depth and stencil, and a shader reads one at a time.`,
      "Create a view whose `aspectMask` is only `VK_IMAGE_ASPECT_DEPTH_BIT`, and write that.",
    );
  if (!view.identitySwizzle && (kind === "storageImage" || kind === "inputAttachment"))
    call.report(
      rule("00336"),
      `${capitalized(nameOf(view))} swizzles its components, which a ${code(type.name)} cannot.`,
      "Create the view with `VK_COMPONENT_SWIZZLE_IDENTITY` for all four.",
    );
  return { view, layout: info.imageLayout };
}
