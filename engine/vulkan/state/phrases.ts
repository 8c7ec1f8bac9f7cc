// Sentences that a vkCmdSet command's rule and the pipeline's rule for the same state share.
import { lacksFeature, needsFeature } from "../core/phrases";

export const scissorOrigin = "A scissor cannot start at a negative x or y.";

export const scissorOverflow = (start: string, size: string) =>
  `A scissor's \`offset.${start}\` plus its \`extent.${size}\` has to fit in an \`int32_t\`.`;

export const noSecondSource = (member: string) =>
  lacksFeature(`Keep \`${member}\` to the factors without \`SRC1\`.`, "dualSrcBlend");

export const fillRectangle =
  "`VK_POLYGON_MODE_FILL_RECTANGLE_NV` needs `VK_NV_fill_rectangle`, which this device does not have.";

export const nonSolid = needsFeature("Use `VK_POLYGON_MODE_LINE` or `VK_POLYGON_MODE_POINT`", "fillModeNonSolid");

export const lastVertex = needsFeature("Choose `VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT`", "provokingVertexLast");

export const depthClamp = needsFeature("Switch depth clamping on", "depthClamp");

export const noDepthBounds = lacksFeature("Keep `depthBoundsTestEnable` at `VK_FALSE`.", "depthBounds");
