// The facts that scripts/registry takes from vk.xml.

/** A struct member or a command parameter. */
export interface FieldFacts {
  name: string;
  /** As C spells it, with any array bound last: `const VkViewport*`, `const float[4]`. */
  type: string;
  /** The type without const, stars and bounds. */
  base: string;
  /** May be zero or null. */
  optional?: boolean;
  /** The elements of the array may be. */
  optionalElements?: boolean;
  /** The sibling that holds the array's length, or "null-terminated". */
  length?: string;
  /** Explicit rules decide when it must be valid. */
  noAutoValidity?: boolean;
  externSync?: boolean;
}

/** Alternatives, each a list of versions and extensions that together provide something. */
export type Providers = string[][];

export interface CommandFacts {
  returns: string;
  parameters: FieldFacts[];
  /** The command's own name first, then its aliases. */
  names: { name: string; providers: Providers }[];
  successCodes?: string[];
  errorCodes?: string[];
  queues?: string[];
  levels?: ("primary" | "secondary")[];
  renderPass?: "inside" | "outside" | "both";
  videoCoding?: "inside" | "outside" | "both";
  tasks?: string[];
  conditionalRendering?: boolean;
  /** The registry names further objects that must be externally synchronized. */
  implicitExternSync?: boolean;
}

export interface StructFacts {
  union?: boolean;
  members: FieldFacts[];
  sType?: string;
  /** It can stand in another struct's chain, so its own pNext has no rule. */
  chainable?: boolean;
  /** Every struct that may stand in its pNext chain, in the facts or not, by the name of its sType. */
  extendedBy?: Record<string, string>;
  providers: Providers;
}

export interface EnumFacts {
  bitmask?: boolean;
  /** Its bits take 64, so C has them as constants of a `VkFlags64` and not as an enum. */
  wide?: boolean;
  /** Canonical names only; the others are in `Facts.aliases`. */
  values: Record<string, number>;
  /** For the values that Vulkan 1.0 lacks. Left out for VkStructureType and VkResult. */
  providers?: Record<string, Providers>;
}

/** A `PFN_` type that is not that of a command. */
export type CallbackFacts = Pick<CommandFacts, "returns" | "parameters">;

export interface Extension {
  level: "instance" | "device";
  revision: number;
  /** What must be enabled with it. */
  depends?: Providers;
  promotedTo?: string;
}

export interface FormatFacts {
  /** Formats of one class are compatible. */
  class: string;
  /** In bytes. */
  blockSize: number;
  blockExtent: [width: number, height: number, depth: number];
  /** The bits of the word that holds the components, the first of them in its highest bits. */
  packed?: number;
  /** The scheme, such as "BC". */
  compressed?: string;
  /** Has subsampled or planar luma and chroma. */
  chroma?: boolean;
  planes?: number;
  /** In the order of the format's name. `bits` is 0 in a compressed format. */
  components: { name: "R" | "G" | "B" | "A" | "D" | "S"; bits: number; numeric: NumericFormat }[];
  /** The matching `ImageFormat` of SPIR-V, such as "Rgba8". */
  spirv?: string;
}

export type NumericFormat =
  "UNORM" | "SNORM" | "USCALED" | "SSCALED" | "UINT" | "SINT" | "UFLOAT" | "SFLOAT" | "SRGB" | "SFIXED5" | "BOOL";

/** A pipeline stage or an access, by its `_2_` name. */
export interface SyncFacts {
  /** For a stage the queue flags, for an access the stages, of which it needs one. Absent where any will do. */
  supportedBy?: string[];
  /** The stages or accesses that it stands for. */
  equivalent?: string[];
}

export interface Facts {
  version: string;
  commands: Record<string, CommandFacts>;
  structs: Record<string, StructFacts>;
  enums: Record<string, EnumFacts>;
  /** Each flags type with the enum of its bits; null where none are defined. */
  flags: Record<string, string | null>;
  /** Each handle with its parent. */
  handles: Record<string, string | null>;
  /** Each handle with its `VkObjectType`. */
  objectTypes: Record<string, string>;
  callbacks: Record<string, CallbackFacts>;
  /** Plain typedefs such as VkBool32. */
  baseTypes: Record<string, string>;
  /** Constants that are macros, with their C text. */
  constants: Record<string, string>;
  /** Other names of the commands, types and enumerants above. */
  aliases: Record<string, string>;
  /** Every extension of vulkan_core.h. */
  extensions: Record<string, Extension>;
  formats: Record<string, FormatFacts>;
  stages: Record<string, SyncFacts>;
  accesses: Record<string, SyncFacts>;
  /** For each SPIR-V capability and extension, the features, properties, versions and extensions of which it needs one. */
  spirv: Record<string, string[]>;
}

export interface ExtensionFacts {
  /** The registered number; absent for a core version. */
  number?: number;
  revision?: number;
  /** The registry's expression: `+` is "and", `,` is "or". */
  depends?: string;
  promotedTo?: string;
  /** All that it adds, modelled or not. */
  commands: string[];
  types: string[];
}

/** What only the reference pages need. */
export interface PageFacts {
  extensions: Record<string, ExtensionFacts>;
  /** For every type and type alias in `Facts`. */
  typeProviders: Record<string, Providers>;
}
