// The attachments of vkCmdBeginRendering.
import type { Pointer } from "../../language/library";
import type { VkRenderingAttachmentInfo } from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { ExplicitRule } from "../core/rule";
import { code } from "../core/words";
import { COLOR_FORMAT, DEPTH_FORMAT, type LayoutMismatch } from "./pass";

export type Aspect = "color" | "depth" | "stencil";

export interface Attachment {
  aspect: Aspect;
  info: VkRenderingAttachmentInfo;
  format: number;
  clears: boolean;
  mismatch?: LayoutMismatch;
  /** Its layout, if that allows no writes to this aspect. */
  readOnly?: string;
}

type Forbidden = [layouts: string[], rule: ExplicitRule][];

const FORBIDDEN_FOR_ALL: Forbidden = [
  [
    [
      "UNDEFINED",
      "SHADER_READ_ONLY_OPTIMAL",
      "TRANSFER_SRC_OPTIMAL",
      "TRANSFER_DST_OPTIMAL",
      "PREINITIALIZED",
      "ZERO_INITIALIZED_EXT",
    ],
    "VkRenderingAttachmentInfo-imageView-06135",
  ],
  [["PRESENT_SRC_KHR"], "VkRenderingAttachmentInfo-imageView-06145"],
];

interface AspectRules {
  /** The layouts that mean the same as the one that the image is in. */
  current: string[];
  readOnly: string[];
  forbidden: Forbidden;
  wrongImage: ExplicitRule[];
  layers: ExplicitRule;
  mismatch: LayoutMismatch["rule"];
}

const BOTH_READ_ONLY = ["DEPTH_STENCIL_READ_ONLY_OPTIMAL", "READ_ONLY_OPTIMAL"];

const ASPECTS: Record<Aspect, AspectRules> = {
  color: {
    current: ["COLOR_ATTACHMENT_OPTIMAL", "ATTACHMENT_OPTIMAL"],
    readOnly: [],
    forbidden: [
      [
        ["DEPTH_STENCIL_ATTACHMENT_OPTIMAL", "DEPTH_STENCIL_READ_ONLY_OPTIMAL"],
        "VkRenderingInfo-colorAttachmentCount-06090",
      ],
      [
        ["DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL", "DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL"],
        "VkRenderingInfo-colorAttachmentCount-06096",
      ],
      [
        [
          "DEPTH_ATTACHMENT_OPTIMAL",
          "DEPTH_READ_ONLY_OPTIMAL",
          "STENCIL_ATTACHMENT_OPTIMAL",
          "STENCIL_READ_ONLY_OPTIMAL",
        ],
        "VkRenderingInfo-colorAttachmentCount-06100",
      ],
    ],
    wrongImage: ["VkRenderingInfo-colorAttachmentCount-06087"],
    layers: "VkRenderingInfo-viewMask-10859",
    mismatch: "pRenderingInfo-09592",
  },
  depth: {
    current: [
      "DEPTH_STENCIL_ATTACHMENT_OPTIMAL",
      "ATTACHMENT_OPTIMAL",
      "DEPTH_ATTACHMENT_OPTIMAL",
      "DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL",
    ],
    readOnly: [...BOTH_READ_ONLY, "DEPTH_READ_ONLY_OPTIMAL", "DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL"],
    forbidden: [
      [["COLOR_ATTACHMENT_OPTIMAL"], "VkRenderingInfo-pDepthAttachment-06092"],
      [["STENCIL_ATTACHMENT_OPTIMAL", "STENCIL_READ_ONLY_OPTIMAL"], "VkRenderingInfo-pDepthAttachment-07732"],
    ],
    wrongImage: ["VkRenderingInfo-pDepthAttachment-06547", "VkRenderingInfo-pDepthAttachment-06088"],
    layers: "VkRenderingInfo-viewMask-10860",
    mismatch: "pRenderingInfo-09588",
  },
  stencil: {
    current: [
      "DEPTH_STENCIL_ATTACHMENT_OPTIMAL",
      "ATTACHMENT_OPTIMAL",
      "STENCIL_ATTACHMENT_OPTIMAL",
      "DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL",
    ],
    readOnly: [...BOTH_READ_ONLY, "STENCIL_READ_ONLY_OPTIMAL", "DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL"],
    forbidden: [
      [["COLOR_ATTACHMENT_OPTIMAL"], "VkRenderingInfo-pStencilAttachment-06094"],
      [["DEPTH_ATTACHMENT_OPTIMAL", "DEPTH_READ_ONLY_OPTIMAL"], "VkRenderingInfo-pStencilAttachment-07734"],
    ],
    wrongImage: ["VkRenderingInfo-pStencilAttachment-06548", "VkRenderingInfo-pStencilAttachment-06089"],
    layers: "VkRenderingInfo-viewMask-10861",
    mismatch: "pRenderingInfo-09590",
  },
};

const FORBIDDEN_FOR_RESOLVE: Forbidden = [
  [[...FORBIDDEN_FOR_ALL[0][0], "DEPTH_STENCIL_READ_ONLY_OPTIMAL"], "VkRenderingAttachmentInfo-imageView-06136"],
  [["DEPTH_READ_ONLY_OPTIMAL", "STENCIL_READ_ONLY_OPTIMAL"], "VkRenderingAttachmentInfo-imageView-06137"],
  [["READ_ONLY_OPTIMAL"], "VkRenderingAttachmentInfo-imageView-06142"],
  [["PRESENT_SRC_KHR"], "VkRenderingAttachmentInfo-imageView-06146"],
];

const LAYOUT = "VK_IMAGE_LAYOUT_";

function checkLayout(call: Call, subject: string, value: number, forbidden: Forbidden, fix: string): void {
  const layout = spellValue("VkImageLayout", value);
  const rule = forbidden.find(([layouts]) => layouts.includes(layout.slice(LAYOUT.length)))?.[1];
  if (rule) call.report(rule, `${subject} is ${code(layout)}.`, fix);
}

/** Undefined where there is no image view, and so no attachment. */
export function readAttachment(
  call: Call,
  aspect: Aspect,
  pointer: Pointer<VkRenderingAttachmentInfo> | null,
  index: number,
  layerCount: number,
): Attachment | undefined {
  const info = pointer && index < pointer.available ? pointer.at(index) : undefined;
  const view = info && call.find("VkImageView", info.imageView);
  if (!view) return undefined;
  const rules = ASPECTS[aspect];
  const subject = `The ${aspect} attachment`;
  if (view.isColor !== (aspect === "color"))
    for (const rule of rules.wrongImage)
      call.report(
        rule,
        `${subject} is ${code(view.isColor ? "colorView" : "depthView")}.`,
        `Use ${code(view.isColor ? "depthView" : "colorView")}.`,
      );
  if (layerCount > 1)
    call.report(rules.layers, `\`layerCount\` is ${layerCount}, and the ${aspect} image has one layer.`, "Use 1.");
  if (info.resolveMode) {
    const resolves = `${subject} asks for a resolve`;
    const noResolve = "Use `VK_RESOLVE_MODE_NONE`: only multisampled images are resolved.";
    call.report("VkRenderingAttachmentInfo-imageView-06861", `${resolves}, but its image has one sample.`, noResolve);
    if (!info.resolveImageView)
      call.report(
        "VkRenderingAttachmentInfo-imageView-06862",
        `${resolves}, but has no \`resolveImageView\`.`,
        noResolve,
      );
  }

  const layout = spellValue("VkImageLayout", info.imageLayout);
  const short = layout.slice(LAYOUT.length);
  const fix = `Use ${code(LAYOUT + rules.current[0])}, which the image is in.`;
  checkLayout(call, `${subject}'s \`imageLayout\``, info.imageLayout, [...FORBIDDEN_FOR_ALL, ...rules.forbidden], fix);
  if (info.resolveImageView)
    checkLayout(
      call,
      `${subject}'s \`resolveImageLayout\``,
      info.resolveImageLayout,
      FORBIDDEN_FOR_RESOLVE,
      "Leave `resolveImageView` null: nothing is resolved here.",
    );
  const message = `Line ${call.line} says that the ${aspect} attachment is in ${code(layout)}, and when the commands run it is not.`;
  const mismatch = rules.current.includes(short) || call.invalid ? undefined : { rule: rules.mismatch, message, fix };

  remarkOnUndefinedContents(call, aspect, info);
  return {
    aspect,
    info,
    format: view.isColor ? COLOR_FORMAT : DEPTH_FORMAT,
    clears: info.loadOp === enumValue("VK_ATTACHMENT_LOAD_OP_CLEAR"),
    mismatch,
    readOnly: rules.readOnly.includes(short) ? layout : undefined,
  };
}

function remarkOnUndefinedContents(call: Call, aspect: Aspect, { loadOp, storeOp }: VkRenderingAttachmentInfo): void {
  const keeps = "The playground keeps what was there; a real driver may not.";
  if (aspect === "color" && storeOp === enumValue("VK_ATTACHMENT_STORE_OP_DONT_CARE"))
    call.remark(
      "warning",
      "PG-undefined-contents",
      `With \`VK_ATTACHMENT_STORE_OP_DONT_CARE\` the picture is undefined once the rendering ends. ${keeps}`,
      "Use `VK_ATTACHMENT_STORE_OP_STORE`.",
    );
  else if (aspect !== "stencil" && loadOp === enumValue("VK_ATTACHMENT_LOAD_OP_DONT_CARE"))
    call.remark(
      "hint",
      "PG-undefined-contents",
      `With \`VK_ATTACHMENT_LOAD_OP_DONT_CARE\` the ${aspect} attachment starts undefined. ${keeps}`,
      "Clear it, unless you overwrite every pixel without reading it.",
    );
}
