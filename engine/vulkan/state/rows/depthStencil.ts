import type { Faces, StencilOps } from "../../../gpu/drawState";
import type { VkCompareOp, VkDynamicState } from "../../../registry/generated/enums";
import type { VkStencilOpState } from "../../../registry/generated/views";
import { enumValue } from "../../../registry/registry";
import type { Command } from "../../core/subject";
import { STATE_1 } from "../gates";
import { DEPTH_TEST, RASTERIZING, STENCIL_TEST } from "../needs";
import type { StateRow } from "../row";
import { choiceRow, named, switchRow } from "./kinds";

const DEPTH = { group: "Depth", part: "depthStencil", gate: STATE_1 } as const;
const FRONT = enumValue("VK_STENCIL_FACE_FRONT_BIT");
const BACK = enumValue("VK_STENCIL_FACE_BACK_BIT");

interface FaceRow<T> {
  label: string;
  dynamicState: VkDynamicState;
  command: Command;
  rule: string;
  members: string[];
  /** The command's parameters have the names of the struct's members. */
  read(face: VkStencilOpState): T;
  neutral: T;
  show(value: T): string;
  suggested: string;
}

function faceRow<T>({ read, neutral, show, suggested, ...row }: FaceRow<T>): StateRow<Partial<Faces<T>>> {
  return {
    ...row,
    group: "Stencil",
    part: "depthStencil",
    struct: "VkStencilOpState",
    needs: [RASTERIZING, STENCIL_TEST],
    fromPipeline: ({ depthStencil }) => ({ front: read(depthStencil.front), back: read(depthStencil.back) }),
    fromCommand: (values: VkStencilOpState & { faceMask: number }, previous) => ({
      front: values.faceMask & FRONT ? read(values) : previous?.front,
      back: values.faceMask & BACK ? read(values) : previous?.back,
    }),
    neutral: { front: neutral, back: neutral },
    show(faces) {
      const [front, back] = [faces.front, faces.back].map((face) => (face === undefined ? "undefined" : show(face)));
      return front === back ? front : `front: ${front}; back: ${back}`;
    },
    suggestion: { arguments: `VK_STENCIL_FACE_FRONT_AND_BACK, ${suggested}` },
  };
}

const MASK = { neutral: 0, show: (mask: number) => `0x${mask.toString(16)}`, suggested: "0xFF" };
const short = (name: string) => name.replace(/^VK_\w+?_OP_/, "");

const stencilOp = faceRow<StencilOps>({
  label: "stencil operations",
  dynamicState: "VK_DYNAMIC_STATE_STENCIL_OP",
  command: "vkCmdSetStencilOp",
  rule: "None-07848",
  members: ["failOp", "passOp", "depthFailOp", "compareOp"],
  read: (face) => ({
    failOp: named("VkStencilOp", face.failOp),
    passOp: named("VkStencilOp", face.passOp),
    depthFailOp: named("VkStencilOp", face.depthFailOp),
    compareOp: named("VkCompareOp", face.compareOp),
  }),
  neutral: {
    failOp: "VK_STENCIL_OP_KEEP",
    passOp: "VK_STENCIL_OP_KEEP",
    depthFailOp: "VK_STENCIL_OP_KEEP",
    compareOp: "VK_COMPARE_OP_ALWAYS",
  },
  show: (ops) =>
    `compare ${short(ops.compareOp)}, fail ${short(ops.failOp)}, depth fail ${short(ops.depthFailOp)}, pass ${short(ops.passOp)}`,
  suggested: "VK_STENCIL_OP_KEEP, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_KEEP, VK_COMPARE_OP_ALWAYS",
});

export const DEPTH_STENCIL_ROWS = {
  depthTestEnable: switchRow(
    {
      ...DEPTH,
      label: "depth test switch",
      dynamicState: "VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE",
      command: "vkCmdSetDepthTestEnable",
      needs: [RASTERIZING],
      rule: "None-07843",
    },
    "depthTestEnable",
  ),
  depthWriteEnable: switchRow(
    {
      ...DEPTH,
      label: "depth write switch",
      dynamicState: "VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE",
      command: "vkCmdSetDepthWriteEnable",
      needs: [RASTERIZING, DEPTH_TEST],
      rule: "None-07844",
    },
    "depthWriteEnable",
    true,
  ),
  depthCompareOp: choiceRow<VkCompareOp>(
    {
      ...DEPTH,
      label: "depth comparison",
      dynamicState: "VK_DYNAMIC_STATE_DEPTH_COMPARE_OP",
      command: "vkCmdSetDepthCompareOp",
      needs: [RASTERIZING, DEPTH_TEST],
      rule: "None-07845",
    },
    "depthCompareOp",
    "VK_COMPARE_OP_LESS",
  ),
  depthBoundsTestEnable: switchRow(
    {
      ...DEPTH,
      label: "depth bounds test switch",
      dynamicState: "VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE",
      command: "vkCmdSetDepthBoundsTestEnable",
      needs: [],
    },
    "depthBoundsTestEnable",
  ),
  stencilTestEnable: switchRow(
    {
      ...DEPTH,
      group: "Stencil",
      label: "stencil test switch",
      dynamicState: "VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE",
      command: "vkCmdSetStencilTestEnable",
      needs: [RASTERIZING],
      rule: "None-07847",
    },
    "stencilTestEnable",
  ),
  stencilOp: { ...stencilOp, gate: STATE_1 },
  stencilCompareMask: faceRow({
    ...MASK,
    label: "stencil compare mask",
    dynamicState: "VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK",
    command: "vkCmdSetStencilCompareMask",
    rule: "None-07837",
    members: ["compareMask"],
    read: (face) => face.compareMask,
  }),
  stencilWriteMask: faceRow({
    ...MASK,
    label: "stencil write mask",
    dynamicState: "VK_DYNAMIC_STATE_STENCIL_WRITE_MASK",
    command: "vkCmdSetStencilWriteMask",
    rule: "None-07838",
    members: ["writeMask"],
    read: (face) => face.writeMask,
  }),
  stencilReference: faceRow({
    label: "stencil reference",
    dynamicState: "VK_DYNAMIC_STATE_STENCIL_REFERENCE",
    command: "vkCmdSetStencilReference",
    rule: "None-07839",
    members: ["reference"],
    read: (face) => face.reference,
    neutral: 0,
    show: String,
    suggested: "0",
  }),
};
