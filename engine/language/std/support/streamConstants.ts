// What the streams' header and their built-in functions must agree on. The values are libstdc++'s.

export const STATES = { goodbit: 0, badbit: 1, eofbit: 2, failbit: 4 };

export const MODES = { app: 1, ate: 2, binary: 4, in: 8, out: 16, trunc: 32 };

export const FLAGS = {
  boolalpha: 1,
  dec: 2,
  fixed: 4,
  hex: 8,
  internal: 16,
  left: 32,
  oct: 64,
  right: 128,
  scientific: 256,
  showbase: 512,
  showpoint: 1024,
  showpos: 2048,
  skipws: 4096,
  unitbuf: 8192,
  uppercase: 16384,
};

/** The header names one by its index here. */
export const SETTINGS = ["state", "exceptions", "flags", "width", "precision", "fill", "count"] as const;
