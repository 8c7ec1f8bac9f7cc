// What the frame inspector is told. All of it is plain data. A text is in a problem's notation, with the engine's
// lines; besides, "{texture 2@31}" is a name that leads to line 31.
import type { Aspect, TexelLayout } from "../gpu/images/format";
import type { Type } from "../shaders/reflection";

export type Fact = [label: string, text: string];

/** The steps from `start` up to `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/** The set-up, a frame or the clean-up. */
export interface Section extends Stretch {
  title: string;
  isFrame: boolean;
}

export interface Submission extends Stretch {
  command: string;
  line: number;
  commandBuffers: string;
}

export interface Fault {
  id: string;
  line: number;
  section: number;
  step?: number;
}

export interface Outline {
  sections: Section[];
  submissions: Submission[];
  /** The first time that each error was found. One of the program's own calls has no step. */
  faults: Fault[];
}

/** One aspect of one level of one layer. */
export interface PlaneChoice {
  /** Its handle. */
  image: number;
  aspect: Aspect;
  level: number;
  layer: number;
}

export interface LayoutFacts {
  aspects: readonly Aspect[];
  baseLevel: number;
  levelCount: number;
  baseLayer: number;
  layerCount: number;
  layout: string;
  /** What set it. */
  text: string;
}

export interface ImageFacts {
  handle: number;
  name: string;
  /** Where it comes from. */
  text: string;
  format: string;
  width: number;
  height: number;
  levels: number;
  layers: number;
  samples: number;
  aspects: readonly Aspect[];
  /** The last one that covers a plane holds for it. The first covers all. */
  layouts: LayoutFacts[];
  /** What the command, or its pass, does with it. */
  role?: string;
}

export interface PlaneContents {
  width: number;
  height: number;
  samples: number;
  aspect: Aspect;
  layout: TexelLayout;
  /** Row by row, each texel's samples together. */
  bytes: Uint8Array;
  /** What wrote it last. */
  text: string;
}

export interface BarrierFacts {
  /** What it is for: "all memory", a buffer, an image, or two subpasses. */
  text: string;
  stages: [source: string, destination: string];
  accesses: [source: string, destination: string];
  layouts?: [from: string, to: string];
}

export interface AttachmentFacts {
  text: string;
  plane: PlaneChoice;
  operations: [load: string, store: string];
  /** Absent in dynamic rendering. */
  layouts?: [initial: string, final: string];
}

export interface PassFacts {
  text: string;
  attachments: AttachmentFacts[];
  /** Absent in dynamic rendering. */
  dependencies?: BarrierFacts[];
}

/** Bytes, and the type that a shader reads them as. */
export interface Block {
  type: Type;
  bytes: Uint8Array;
  /** As a dispatch left them, where it stores to them. */
  after?: Uint8Array;
  /** The bound range goes on beyond `bytes`. */
  isCut?: boolean;
}

export interface DescriptorFacts {
  /** "set 0, binding 1". */
  place: string;
  /** The shaders' name for it, if one declares it. */
  name?: string;
  declaredOn?: number;
  type: string;
  /** The stages that use it. */
  stages: string[];
  facts: Fact[];
  /** What is wrong with it. */
  fault?: string;
  plane?: PlaneChoice;
  block?: Block;
}

export interface PushFacts {
  name: string;
  declaredOn?: number;
  stages: string[];
  facts: Fact[];
  fault?: string;
  block: Block;
}

/** One draw of a command: an indirect one can have several. */
export interface DrawFacts {
  drawIndex?: number;
  count: number;
  indexed: boolean;
  firstInstance: number;
  instanceCount: number;
  /** Why it does not run. */
  fault?: string;
}

export interface StepFacts {
  step: number;
  /** The calls that led to the function that recorded it, innermost first. */
  callers: number[];
  problems: { id: string; text: string }[];
  images: ImageFacts[];
  /** The image to look at first. */
  focus?: PlaneChoice;
  /** What it reads and writes, where no other part says so. */
  accesses: string[];
  barriers: BarrierFacts[];
  /** The render pass instance that it begins, or stands in. */
  pass?: PassFacts;
  /** For a draw or a dispatch. */
  shaders?: { stage: string; line?: number }[];
  descriptors: DescriptorFacts[];
  pushes: PushFacts[];
  /** Its vertex and index buffers. */
  inputs: Fact[];
  draws: DrawFacts[];
  dispatch?: { groups: readonly number[]; size: readonly number[] };
}

export interface VertexColumn {
  name: string;
  type: string;
  line?: number;
  /** Its location and, for an input, its place in the buffer. */
  text: string;
}

export interface VertexRow {
  /** Its place among the draw's vertices or indices. */
  element: number;
  /** gl_VertexIndex; absent for a primitive restart. */
  index?: number;
  /** By column. An input is absent where it lies beyond its buffer. */
  inputs: (number[] | undefined)[];
  outputs: number[][];
  /** Where it lands, or why it does not. */
  fate: string;
  isLost: boolean;
}

export interface VertexPage {
  inputs: VertexColumn[];
  outputs: VertexColumn[];
  rows: VertexRow[];
}

/** A call of the program, or something that a queue does. */
export interface FlightRow {
  kind: "submit" | "present" | "acquire" | "wait" | "call" | "waits" | "signals" | "pass" | "work" | "barrier" | "more";
  /** Counts the batches; absent for the program's own calls. */
  batch?: number;
  section: number;
  title: string;
  text: string;
  line: number;
  step?: number;
  /** A second, lesser line. */
  detail?: string;
  /** Where one line serves several rows: the line that called its function. */
  caller?: number;
  /** The identifiers of its errors, and its part in hazards. */
  faults: string[];
}

/** From one row to another. */
export interface FlightLink {
  /** A flight lasts from a submission until the program has waited for it. */
  kind: "flight" | "semaphore" | "hazard";
  from: number;
  /** Absent where nothing ends it. */
  to?: number;
  /** A hazard's identifier, or the name of a semaphore or a fence. */
  label: string;
}

export interface Flights {
  rows: FlightRow[];
  links: FlightLink[];
  /** How many of the program's calls are left out. */
  omitted: number;
}
