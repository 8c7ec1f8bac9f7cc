// Whether what was made for one render pass can be used with another.
import { spellValue } from "../../registry/registry";
import { code, count } from "../core/words";
import { spellFormat } from "../images/formats";
import type { Reference } from "../sync/passes";
import type { RenderPass, Subpass } from "./renderPass";

type References = readonly (Reference | undefined)[];

const DEPENDENCY_MEMBERS = {
  srcSubpass: "",
  dstSubpass: "",
  srcStageMask: "VkPipelineStageFlags",
  dstStageMask: "VkPipelineStageFlags",
  srcAccessMask: "VkAccessFlags",
  dstAccessMask: "VkAccessFlags",
  dependencyFlags: "VkDependencyFlags",
} as const;

function describe({ attachments }: RenderPass, reference: Reference | undefined): string {
  const attachment = reference && attachments[reference.attachment];
  if (!attachment) return "unused";
  const { format, samples, flags } = attachment;
  return `${spellFormat(format)}${samples > 1 ? ` with ${samples} samples` : ""}${flags ? " that may alias" : ""}`;
}

function subpassDifference(a: RenderPass, b: RenderPass, index: number): string | undefined {
  const roles: [string, (subpass: Subpass) => References][] = [
    ["color attachment #", ({ colors }) => colors],
    ["the depth/stencil attachment", ({ depthStencil }) => [depthStencil]],
    ["input attachment #", ({ inputs }) => inputs],
  ];
  // With a single subpass, what is resolved does not count.
  if (a.subpasses.length > 1)
    roles.push(
      ["resolve attachment #", ({ resolves }) => resolves],
      ["the depth/stencil resolve attachment", ({ depthResolve }) => [depthResolve]],
    );
  for (const [role, referencesOf] of roles) {
    const [first, second] = [a, b].map(({ subpasses }) => referencesOf(subpasses[index]));
    for (let at = 0; at < Math.max(first.length, second.length); at++) {
      const [one, other] = [describe(a, first[at]), describe(b, second[at])];
      if (one !== other)
        return `In subpass ${index}, ${role.replace("#", String(at))} is ${one} in the first and ${other} in the second`;
    }
  }
  return undefined;
}

/** How the two differ, as a sentence without its full stop; undefined where they are compatible. */
export function incompatibility(a: RenderPass, b: RenderPass): string | undefined {
  if (a === b) return undefined;
  if (a.subpasses.length !== b.subpasses.length)
    return `The first has ${count(a.subpasses.length, "subpass", "subpasses")}, and the second ${b.subpasses.length}`;
  for (const index of a.subpasses.keys()) {
    const difference = subpassDifference(a, b, index);
    if (difference) return difference;
  }
  if (a.dependencies.length !== b.dependencies.length)
    return `The first has ${count(a.dependencies.length, "dependency", "dependencies")}, and the second ${b.dependencies.length}`;
  for (const index of a.dependencies.keys())
    for (const [member, type] of Object.entries(DEPENDENCY_MEMBERS)) {
      const [one, other] = [a, b].map(
        ({ dependencies }) => dependencies[index][member as keyof typeof DEPENDENCY_MEMBERS],
      );
      if (one !== other)
        return `In dependency ${index}, ${code(member)} is ${code(spellValue(type, one))} in the first and ${code(spellValue(type, other))} in the second`;
    }
  return undefined;
}
