// Sentences that many rules share.

export const needsFeature = (use: string, feature: string) => `${use} only with the \`${feature}\` feature enabled.`;

/** For the features that this device does not have. */
export const lacksFeature = (demand: string, feature: string) =>
  `${demand} Anything else needs the \`${feature}\` feature, which this device does not have.`;

export const scissorOrigin = "A scissor cannot start at a negative x or y.";
export const scissorOverflow = (start: string, size: string) =>
  `A scissor's \`offset.${start}\` plus its \`extent.${size}\` has to fit in an \`int32_t\`.`;

export const noSecondSource = (member: string) =>
  lacksFeature(`Keep \`${member}\` to the factors without \`SRC1\`.`, "dualSrcBlend");

export const notPending = (subject: string) => `${subject} cannot be pending: wait for the queue first.`;
export const notInUse = (noun: string) =>
  `Wait until every submitted command buffer that uses the ${noun} has finished.`;

export const fillRectangle =
  "`VK_POLYGON_MODE_FILL_RECTANGLE_NV` needs `VK_NV_fill_rectangle`, which this device does not have.";
export const nonSolid = needsFeature("Use `VK_POLYGON_MODE_LINE` or `VK_POLYGON_MODE_POINT`", "fillModeNonSolid");
export const lastVertex = needsFeature("Choose `VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT`", "provokingVertexLast");
export const depthClamp = needsFeature("Switch depth clamping on", "depthClamp");
export const noDepthBounds = lacksFeature("Keep `depthBoundsTestEnable` at `VK_FALSE`.", "depthBounds");
export const noMultiview = lacksFeature("Keep `viewMask` at 0.", "multiview");
