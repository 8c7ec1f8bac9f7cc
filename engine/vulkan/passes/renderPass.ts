// A VkRenderPass as plain data, read from either generation of its structs.
import type { Pointer, View } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { findChained } from "../core/chain";
import { elements, target } from "../core/pointers";
import { hasDepth, hasStencil } from "../images/formats";
import type { PlannedAttachment, PlannedDependency, PlannedSubpass, Reference } from "../sync/passes";
import { type AttachmentFormats, type ReadOnly, readOnlyLayout } from "./pass";

export const UNUSED = 2 ** 32 - 1;

export interface AttachmentDescription extends Omit<PlannedAttachment, "view" | "aspects"> {
  format: number;
  samples: number;
  flags: number;
}

export interface Subpass extends PlannedSubpass {
  inputs: (InputReference | undefined)[];
  depthStencil?: Reference;
  preserved: number[];
  resolveModes?: { depth: number; stencil: number };
  formats: AttachmentFormats;
  /** 0 where an input is unused. */
  inputFormats: number[];
  /** 0 without attachments. */
  samples: number;
  readOnly: ReadOnly;
  viewMask: number;
  bindPoint: number;
}

export type InputReference = Reference & { aspectMask?: number };

export interface RenderPass {
  attachments: AttachmentDescription[];
  subpasses: Subpass[];
  dependencies: (PlannedDependency & { viewOffset: number; hasBarrier: boolean })[];
}

declare module "../core/objects" {
  interface Kinds {
    VkRenderPass: RenderPass;
  }
}

type CreateInfo = Vk.VkRenderPassCreateInfo | Vk.VkRenderPassCreateInfo2;

/** Only the second generation's structs have a chain. */
const chained = <T>(view: View, second: boolean, type: string) => (second ? findChained<T>(view, type) : undefined);

function readAttachment(view: Vk.VkAttachmentDescription, second: boolean): AttachmentDescription {
  const { format, samples, flags, loadOp, storeOp, stencilLoadOp, stencilStoreOp, initialLayout, finalLayout } = view;
  const stencil = chained<Vk.VkAttachmentDescriptionStencilLayout>(
    view,
    second,
    "VkAttachmentDescriptionStencilLayout",
  );
  return {
    format,
    samples,
    flags,
    loadOp,
    storeOp,
    stencilLoadOp,
    stencilStoreOp,
    initialLayout,
    finalLayout,
    stencilInitialLayout: stencil?.stencilInitialLayout,
    stencilFinalLayout: stencil?.stencilFinalLayout,
  };
}

function readReference(view: Vk.VkAttachmentReference | undefined, second: boolean): Reference | undefined {
  if (!view || view.attachment === UNUSED) return undefined;
  const stencil = chained<Vk.VkAttachmentReferenceStencilLayout>(view, second, "VkAttachmentReferenceStencilLayout");
  return { attachment: view.attachment, layout: view.layout, stencilLayout: stencil?.stencilLayout };
}

function readSubpass(view: Vk.VkSubpassDescription, attachments: AttachmentDescription[], second: boolean): Subpass {
  const references = (pointer: Pointer<Vk.VkAttachmentReference> | null, count: number) =>
    elements(pointer, count).map((each) => readReference(each, second));
  const formatOf = (reference?: Reference) => (reference && attachments[reference.attachment]?.format) ?? 0;
  const colors = references(view.pColorAttachments, view.colorAttachmentCount);
  const inputs = references(view.pInputAttachments, view.inputAttachmentCount).map(
    (each, index) =>
      each && {
        ...each,
        aspectMask: second
          ? (view as unknown as Vk.VkSubpassDescription2).pInputAttachments?.at(index).aspectMask
          : undefined,
      },
  );
  const depthStencil = readReference(target(view.pDepthStencilAttachment), second);
  const format = formatOf(depthStencil);
  const depth = hasDepth(format) ? depthStencil : undefined;
  const stencil = hasStencil(format) ? depthStencil : undefined;
  const resolve = chained<Vk.VkSubpassDescriptionDepthStencilResolve>(
    view,
    second,
    "VkSubpassDescriptionDepthStencilResolve",
  );
  const depthResolve = readReference(target(resolve?.pDepthStencilResolveAttachment ?? null), second);
  const first = [...colors, depthStencil].find(Boolean);
  return {
    colors,
    inputs,
    resolves: references(view.pResolveAttachments, view.colorAttachmentCount),
    depthStencil,
    depth,
    stencil,
    depthResolve,
    resolveModes: resolve && depthResolve && { depth: resolve.depthResolveMode, stencil: resolve.stencilResolveMode },
    preserved: view.preserveAttachmentCount ? elements(view.pPreserveAttachments, view.preserveAttachmentCount) : [],
    formats: { colors: colors.map(formatOf), depth: depth ? format : 0, stencil: stencil ? format : 0 },
    inputFormats: inputs.map(formatOf),
    samples: (first && attachments[first.attachment]?.samples) ?? 0,
    readOnly: {
      depth: depth && readOnlyLayout("depth", depth.layout),
      stencil: stencil && readOnlyLayout("stencil", stencil.stencilLayout ?? stencil.layout),
    },
    viewMask: second ? (view as unknown as Vk.VkSubpassDescription2).viewMask : 0,
    bindPoint: view.pipelineBindPoint,
  };
}

function readDependency(view: Vk.VkSubpassDependency, second: boolean): RenderPass["dependencies"][number] {
  const barrier = chained<Vk.VkMemoryBarrier2>(view, second, "VkMemoryBarrier2");
  const { srcStageMask, srcAccessMask, dstStageMask, dstAccessMask } = barrier ?? view;
  const { srcSubpass, dstSubpass, dependencyFlags } = view;
  return {
    srcSubpass,
    dstSubpass,
    dependencyFlags,
    srcStageMask,
    srcAccessMask,
    dstStageMask,
    dstAccessMask,
    viewOffset: second ? (view as Vk.VkSubpassDependency2).viewOffset : 0,
    hasBarrier: barrier !== undefined,
  };
}

export function readRenderPass(given: CreateInfo, second: boolean): RenderPass {
  // The second generation's structs have all members of the first's.
  const info = given as Vk.VkRenderPassCreateInfo;
  const attachments = elements(info.pAttachments, info.attachmentCount).map((each) => readAttachment(each, second));
  return {
    attachments,
    subpasses: elements(info.pSubpasses, info.subpassCount).map((each) => readSubpass(each, attachments, second)),
    dependencies: elements(info.pDependencies, info.dependencyCount).map((each) => readDependency(each, second)),
  };
}

export type Role = "input" | "color" | "resolve" | "depth/stencil" | "depth/stencil resolve";

/** Every use of an attachment in the subpass. */
export function usesOf(subpass: Subpass): { role: Role; index: number; reference: InputReference }[] {
  const byRole: [Role, readonly (Reference | undefined)[]][] = [
    ["color", subpass.colors],
    ["depth/stencil", [subpass.depthStencil]],
    ["resolve", subpass.resolves],
    ["depth/stencil resolve", [subpass.depthResolve]],
    ["input", subpass.inputs],
  ];
  return byRole.flatMap(([role, references]) =>
    references.flatMap((reference, index) => (reference ? [{ role, index, reference }] : [])),
  );
}

/** Undefined for an attachment that no subpass uses. */
export function firstSubpassUsing({ subpasses }: RenderPass, attachment: number): Subpass | undefined {
  return subpasses.find((subpass) => usesOf(subpass).some(({ reference }) => reference.attachment === attachment));
}
