// Sentences that many rules share.

export const needsFeature = (use: string, feature: string) => `${use} only with the \`${feature}\` feature enabled.`;

/** For the features that this device does not have. */
export const lacksFeature = (demand: string, feature: string) =>
  `${demand} Anything else needs the \`${feature}\` feature, which this device does not have.`;

export const notPending = (subject: string) => `${subject} cannot be pending: wait for the queue first.`;
export const notInUse = (noun: string) =>
  `Wait until every submitted command buffer that uses the ${noun} has finished.`;

export const noMultiview = lacksFeature("Keep `viewMask` at 0.", "multiview");
