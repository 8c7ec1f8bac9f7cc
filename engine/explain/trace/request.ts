/** Which run of which shader to follow. `step` is that of the draw or dispatch in the timeline. */
export type TraceRequest = { step: number } & (
  | { kind: "pixel"; x: number; y: number; primitive: number }
  | { kind: "vertex"; vertexIndex: number; instance: number; drawIndex?: number }
  /** By its gl_GlobalInvocationID. */
  | { kind: "invocation"; id: readonly [number, number, number] }
);
