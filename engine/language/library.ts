// What a program can use besides C++ and glm is handed to the language through these interfaces.
import type { Problem, Span } from "../problem";

/** A type as C++ spells it: `const VkViewport*`, `float[4]`, `const std::vector<uint32_t>&`. */
export type TypeSpelling = string;

export interface Field {
  name: string;
  type: TypeSpelling;
  /** A C++ initializer: a member's default, or a parameter's default argument. */
  initializer?: string;
}

export type Declaration =
  /** For a flags type, `bits` names the enum whose values belong in it; null says that no enum does. */
  | { kind: "alias"; type: TypeSpelling; bits?: string | null }
  /** With `parameters`, a pointer to a function that returns `type`. */
  | { kind: "alias"; type: TypeSpelling; parameters: readonly Field[] }
  | { kind: "enum"; enumerators: readonly string[] }
  | { kind: "enumerator"; type: string; value: number }
  /** A pointer to an incomplete struct of its own; if `opaque`, that struct itself, as `GLFWwindow` is. */
  | { kind: "handle"; opaque?: true }
  | { kind: "struct" | "union"; members: readonly Field[] }
  | { kind: "macro"; parameters?: readonly string[]; body: string }
  | { kind: "variable"; type: TypeSpelling; constant: boolean; value: HostResult }
  | { kind: "function"; returns: TypeSpelling; parameters: readonly Field[] }
  /** A real name that the playground does not model. */
  | { kind: "unmodelled" };

/** Declarations in C++, each parsed when its name is first used. `namespace` may be empty. */
export interface Header {
  namespace: string;
  text: string;
}

/** The same object serves every run, so what is derived from it may be cached. */
export interface Library {
  lookup(name: string): Declaration | undefined;
  /** Every name but the unmodelled ones, for "did you mean" and completion. */
  names(): readonly string[];
  readonly headers?: readonly Header[];
}

/** What a 64-bit value of all ones, such as VK_WHOLE_SIZE, reads as. Written back, it is all ones again. */
export const ALL_ONES_64 = 2 ** 64;

/**
 * A program's value as the library sees it. Integers, floats, enums, bools and handles are numbers
 * (64-bit values rounded to 53 significant bits: see `exact`); a null pointer is null; a pointer to a
 * function is a Callback; a reference is what it refers to; a struct or union
 * is a View; a C array, std::array or std::vector is a Sequence, except that an array parameter is a
 * Pointer, as in C; a glm vector or matrix is a Float32Array, column by column.
 */
export type HostValue = number | null | Pointer | View | Sequence | Float32Array | Callback;

/** A function of the program. It may be kept, and called during any later call of the host. */
export interface Callback {
  /** What strings, arrays and structs among `values` point to lasts until it returns. Gives a scalar result, or 0. */
  call(values: readonly HostResult[]): number;
}

/** Reads program memory when a member is asked for, and halts the run if that member is uninitialized. */
export interface View {
  readonly [member: string]: HostValue;
}

/** Reads halt the run, with an error on the current call, where they are out of bounds, dangling or uninitialized. */
export interface Pointer<T = HostValue> {
  /** Equal for pointers to the same place. */
  readonly address: number;
  at(index: number): T;
  /** A 64-bit element, or such a member of it, without rounding. */
  exact(index: number, member?: string): bigint;
  /** Writes a whole element. The members named in `keep`, such as `sType` and `pNext`, stay as they are. */
  set(index: number, value: HostResult, keep?: readonly string[]): void;
  /** Writes bytes, whatever the type of the elements. */
  write(bytes: Uint8Array): void;
  /** How many whole elements lie between here and the end of the object pointed into. */
  readonly available: number;
  /** The same address as a pointer to another type. */
  as<U = HostValue>(type: TypeSpelling): Pointer<U>;
  /** A copy of the bytes. Uninitialized ones halt the run unless they are padding or a union's unused part. */
  bytes(count: number): Uint8Array;
  /** As `bytes`, for data that is only passed on: uninitialized ones are zero. */
  rawBytes(count: number): Uint8Array;
  /** The zero-terminated UTF-8 string here. */
  text(): string;
  /** The variable that holds element `index`, where there is one. */
  origin(index: number): Origin | undefined;
  /** What the next `count` bytes hold one or more of, where the program's types say so. */
  shape?(count: number): Shape | undefined;
}

export interface Sequence<T = HostValue> extends Pointer<T> {
  readonly length: number;
}

export interface Origin {
  /** An expression for the object: `raster`, `stages[1]`, `info.renderArea`. */
  path: string;
  /** The declared type of that object. */
  type: TypeSpelling;
  /** The statement that declares the variable. */
  declaration: Span;
}

/** As a HostResult, a pointer to the library's function of this name. */
export class LibraryFunction {
  constructor(readonly name: string) {}
}

/**
 * What the host returns or writes, read by the type that it is for. A struct is a plain object and an array an array;
 * whatever they leave out is zero. A `char` array takes a string, any array a Uint8Array, a glm value a Float32Array.
 * A pointer takes null, a Pointer, a LibraryFunction, a Callback, or else a string, array or object to point to: that is copied
 * once for each string or object, and lasts until the run ends.
 */
export type HostResult =
  | undefined
  | null
  | number
  | bigint
  | boolean
  | string
  | Float32Array
  | Uint8Array
  | Pointer<unknown>
  | LibraryFunction
  | Callback
  | readonly HostResult[]
  | { readonly [member: string]: HostResult };

/** One object for each call in the text, however often it runs. */
export interface CallSite {
  /** The function's name as written. */
  name: string;
  span: Span;
  /** The innermost statement around the call. */
  statement: Span;
  /** Those that are written; default arguments have no entry. */
  arguments: readonly ArgumentSite[];
}

export interface ArgumentSite {
  span: Span;
  text: string;
  /** The enums whose enumerators make up the argument's value, before its conversion to the parameter's type. */
  enumTypes: readonly string[];
}

/** Where a thread stands in the order that starting and joining give, and which mutexes it holds. Immutable. */
export interface Moment {
  /** The program's own thread is 0. */
  thread: number;
  /** A vector clock, by thread; starts and joins advance it, mutexes do not. */
  clock: readonly number[];
  mutexes: readonly number[];
}

/** How a type lies in memory. A scalar is numbers in one row and one column. */
export type Shape = { spelling: string; size: number } & (
  | { kind: "numbers"; isFloat: boolean; bytes: number; rows: number; columns: number }
  | { kind: "array"; element: Shape; length: number }
  | { kind: "struct"; members: ShapeMember[]; definedAt: Span }
  | { kind: "other" }
);

export interface ShapeMember {
  name: string;
  offset: number;
  shape: Shape;
}

/** What the program has just done with a stretch of the host's memory. */
export interface Touch {
  /** Of an access through a pointer only the bytes can tell which it was; "scattered" ones skip some of them. */
  how: "read" | "write" | "either" | "scattered";
  offset: number;
  /** One for each byte: 0 where it is the copy of a byte without a value. */
  marks: Uint8Array;
  /** The stretch holds one or more of these. */
  shape?: Shape;
  span: Span;
  callers: Span[];
}

/** Memory of the host that the program can point into. */
export interface HostMemory {
  readonly pointer: Pointer;
  /** The bytes themselves, all of which start as zero. Good until the program runs on or more is allocated. */
  bytes(): Uint8Array;
  /** Makes every pointer into it dangling. `how` goes on from "it points into X, which": "was unmapped on line 7". */
  end(how: string, fix: string): void;
}

/** The running program, as a call of the host sees it. */
export interface Program {
  /** The calls of the program's own functions that led to this one, innermost first. */
  callers(): Span[];
  /** A 64-bit argument of this call, without rounding. */
  exact(index: number): bigint;
  /** `description` names it in errors: "the memory mapped on line 5". */
  allocate(bytes: number, description: string, listener?: (touch: Touch) => void): HostMemory;
  /** In a run that can pause, it does so when this turn of the innermost loop ends. */
  pause(): void;
}

/** What lies outside the program. Every library, the standard one too, asks here. */
export interface Surroundings {
  /** Undefined if there is no such file; it may also throw a Halt. `at` is the user's call. */
  readFile(path: string, at: Span): Uint8Array | undefined;
  /** Only looks, and reports nothing. */
  kindOf(path: string): "file" | "directory" | undefined;
  /** Hears of each picture file that the program has decoded, as it got it. */
  sawPicture?(picture: { width: number; height: number; samples: Uint8Array }): void;
  /** Since the start of the run. */
  seconds(): number;
}

export interface Host {
  call(site: CallSite, values: readonly HostValue[], moment: Moment, program: Program): HostResult;
  /** Without them, no file exists and time stands at 0. */
  readonly surroundings?: Surroundings;
}

/** Thrown to end the run. Without a span, the problem is put on the call in progress. */
export class Halt extends Error {
  constructor(readonly problem: Pick<Problem, "id" | "message" | "fix"> & { span?: Span }) {
    super(problem.message);
  }
}

export interface Execution {
  /** "rejected": it does not compile, and nothing ran. "stopped": an error ended it early. */
  status: "finished" | "stopped" | "rejected";
  problems: Problem[];
  /** What printf wrote. */
  output: string;
}
