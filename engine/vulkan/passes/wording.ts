import { DESCRIPTION_RULES, STENCIL_LAYOUT_RULES } from "./attachmentDescriptions";
import { CLEAR_ATTACHMENT_RULES } from "./clearAttachments";
import { DESTROY_RENDER_PASS_RULES } from "./createRenderPass";
import { DEPTH_RESOLVE_RULES } from "./depthResolve";
import { FRAMEBUFFER_RULES } from "./framebuffer";
import { INHERITANCE_RULES } from "./inheritance.wording";
import { BEGIN_RULES, END_RULES, INSTANCE_RULES, NEXT_RULES } from "./instances.wording";
import { RENDERING_RULES } from "./rendering.wording";
import { DEPENDENCY_RULES, REFERENCE_RULES, RENDER_PASS_RULES, SUBPASS_RULES } from "./subpasses.wording";
import { SUSPENSION_RULES } from "./suspension";

const TWINS = [
  RENDER_PASS_RULES,
  DESCRIPTION_RULES,
  SUBPASS_RULES,
  REFERENCE_RULES,
  DEPENDENCY_RULES,
  BEGIN_RULES,
  NEXT_RULES,
  END_RULES,
];

export const WORDING = [
  RENDERING_RULES,
  SUSPENSION_RULES,
  INHERITANCE_RULES,
  INSTANCE_RULES,
  STENCIL_LAYOUT_RULES,
  DEPTH_RESOLVE_RULES,
  DESTROY_RENDER_PASS_RULES,
  FRAMEBUFFER_RULES,
  CLEAR_ATTACHMENT_RULES,
  ...TWINS.map(({ wording }) => wording),
] as const;

declare module "../core/rule" {
  interface Wordings {
    passes: typeof WORDING;
  }
}
