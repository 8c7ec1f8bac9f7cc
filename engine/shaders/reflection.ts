// What a shader declares and uses. All of it is plain data, so it can leave the worker.
// A `line` counts as lines.ts does, and is absent for SPIR-V that we did not compile. A `name` may be empty.

/** The stages that can run. */
export type Stage = "vertex" | "fragment" | "compute";

export type AnyStage = Stage | "tessellation control" | "tessellation evaluation" | "geometry" | "other";

export type NumberKind = "float" | "int" | "uint";

export interface ScalarType {
  kind: NumberKind | "bool";
  bits: number;
}

export interface VectorType {
  kind: "vector";
  element: ScalarType;
  length: number;
}

/** Its elements are its columns. */
export interface MatrixType {
  kind: "matrix";
  element: VectorType;
  length: number;
}

export interface ArrayType {
  kind: "array";
  element: Type;
  /** 0 for an array that runs to the end of its buffer, or for an unsized array of descriptors. */
  length: number;
  /** In bytes; 0 outside a block. */
  stride: number;
}

export interface Member {
  name: string;
  type: Type;
  /** In bytes from the start of its struct; 0 outside a block. */
  offset: number;
  /** Of the matrices in this member. */
  matrixStride: number;
  rowMajor: boolean;
}

export interface StructType {
  kind: "struct";
  name: string;
  members: Member[];
}

export interface ImageType {
  kind: "image";
  dimension: "1D" | "2D" | "3D" | "Cube" | "Rect" | "Buffer" | "SubpassData";
  arrayed: boolean;
  multisampled: boolean;
  /** Declared as a shadow sampler. */
  depth: boolean;
  storage: boolean;
  /** What its texels are read as. */
  texel: NumberKind;
  /** A storage image's format qualifier as a VkFormat's name; absent where it has none. */
  format?: string;
}

export type Type =
  | ScalarType
  | VectorType
  | MatrixType
  | ArrayType
  | StructType
  | ImageType
  | { kind: "sampledImage"; image: ImageType }
  | { kind: "sampler" }
  | { kind: "pointer"; to: Type }
  | { kind: "void" }
  | { kind: "other"; what: string };

export interface Interpolation {
  interpolation: "smooth" | "flat" | "noperspective";
  sampling: "center" | "centroid" | "sample";
}

/** One location's worth of an input or output: a matrix, array or block gives one for each vector in it. */
export interface Varying extends Interpolation {
  /** As the source spells it: `uv`, `model[2]`, `surface.tint`. */
  name: string;
  line?: number;
  location: number;
  /** The first of its `components` within the location. */
  component: number;
  components: number;
  kind: NumberKind;
  bits: number;
  /** 1 for the second source of dual-source blending. */
  index: number;
  /** The entry point, or a function that it calls, refers to its variable. */
  used: boolean;
}

/** SPIR-V's names. Any other has the form "BuiltIn 4424". */
export type BuiltIn =
  | "Position"
  | "PointSize"
  | "ClipDistance"
  | "CullDistance"
  | "VertexIndex"
  | "InstanceIndex"
  | "BaseVertex"
  | "BaseInstance"
  | "DrawIndex"
  | "ViewIndex"
  | "PrimitiveId"
  | "Layer"
  | "ViewportIndex"
  | "FragCoord"
  | "PointCoord"
  | "FrontFacing"
  | "SampleId"
  | "SamplePosition"
  | "SampleMask"
  | "FragDepth"
  | "HelperInvocation"
  | "NumWorkgroups"
  | "WorkgroupSize"
  | "WorkgroupId"
  | "LocalInvocationId"
  | "GlobalInvocationId"
  | "LocalInvocationIndex"
  | `BuiltIn ${number}`;

export type DescriptorKind =
  | "uniformBuffer"
  | "storageBuffer"
  | "combinedImageSampler"
  | "sampledImage"
  | "sampler"
  | "storageImage"
  | "uniformTexelBuffer"
  | "storageTexelBuffer"
  | "inputAttachment"
  | "other";

export interface Descriptor {
  /** The variable's name or, for a block without one, the block's. */
  name: string;
  line?: number;
  set: number;
  binding: number;
  kind: DescriptorKind;
  /** 1 where it is no array; 0 for an unsized array. */
  count: number;
  /** Of one element: a block's struct, an image, a sampler. */
  type: Type;
  /** For the kinds that hold an image. */
  image?: ImageType;
  /** The bytes that a block spans, without an array that runs to the buffer's end. */
  size: number;
  inputAttachmentIndex?: number;
  /** Statically used by the entry point. */
  used: boolean;
  /** The first line that uses it. */
  useLine?: number;
  /** The elements that are indexed by constants; absent where an index is computed. */
  elements?: number[];
  /** For each member of a block: its bytes, and whether the code reaches it, and reads it outside every branch and loop. */
  members: { size: number; used: boolean; alwaysRead: boolean }[];
  /** What the code does with the contents. A query of the size does neither. */
  reads: boolean;
  writes: boolean;
  atomic: boolean;
  /** It also writes other than by an atomic operation that reads the old value. */
  stores: boolean;
  /** The fewest components of a texel that it writes. */
  writtenComponents?: number;
  /** Declared `readonly` or `writeonly`; for a block, all of its members are. */
  readonly: boolean;
  writeonly: boolean;
  /** How an image is sampled. */
  sampling: Sampling[];
}

/** One way in which an image meets a sampler. For a combined image sampler, `sampler` is its own binding. */
export interface Sampling {
  sampler: { set: number; binding: number };
  compares: boolean;
  implicitLod: boolean;
  projects: boolean;
  gathers: boolean;
  biasOrOffset: boolean;
  line?: number;
}

export interface PushConstantBlock {
  name: string;
  line?: number;
  type: StructType;
  /** From its first member to the end of its last, in bytes. */
  offset: number;
  size: number;
  used: boolean;
  /** The members that the code reads. */
  usedRanges: { name: string; offset: number; size: number }[];
}

export interface SpecializationConstant {
  name: string;
  /** Its `constant_id`. */
  id: number;
  type: ScalarType;
  /** The bytes that a map entry must give: 4 for a bool. */
  size: number;
}

/** A module that has been read and found whole. */
export interface ShaderModule {
  code: Uint32Array;
  /** Equal for equal code. */
  key: string;
  /** 0x10300 for SPIR-V 1.3. */
  version: number;
  /** SPIR-V's names, as vk.xml's `spirvcapability` has them. Any other has the form "Capability 5301". */
  capabilities: string[];
  extensions: string[];
  entryPoints: { name: string; stage: AnyStage }[];
  specializationConstants: SpecializationConstant[];
}

/** Each given constant's 32 bits, by `constant_id`. */
export type Specialization = Readonly<Record<number, number>>;

/** One entry point with its specialization: what a pipeline's stage or a shader object holds. */
export interface Shader {
  module: ShaderModule;
  entryPoint: string;
  stage: AnyStage;
  specialization: Specialization;
  /** Equal for equal code, entry point and specialization. */
  key: string;
  /** Where the entry point begins. */
  line?: number;
  inputs: Varying[];
  outputs: Varying[];
  /** Those that the code reads, and those that it writes. */
  builtInInputs: BuiltIn[];
  builtInOutputs: BuiltIn[];
  /** The scalars that each is declared with. */
  builtInLengths: Partial<Record<BuiltIn, number>>;
  /** It writes FragDepth, but not on every path. */
  maySkipFragDepth: boolean;
  descriptors: Descriptor[];
  pushConstants?: PushConstantBlock;
  workgroupSize: [number, number, number];
  sharedBytes: number;
  earlyFragmentTests: boolean;
  discards: boolean;
}
