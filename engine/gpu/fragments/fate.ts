/** Flags for what became of fragments: first what they changed, then where they ended. */
export const FATE = {
  color: 1,
  alpha: 2,
  depth: 4,
  stencil: 8,
  passed: 16,
  noCoverage: 32,
  failedStencil: 64,
  failedDepth: 128,
  discarded: 256,
};

export const CHANGES = FATE.color | FATE.alpha | FATE.depth | FATE.stencil;
