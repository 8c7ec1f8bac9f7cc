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
  | { kind: "enum"; enumerators: readonly string[] }
  | { kind: "enumerator"; type: string; value: number }
  /** A pointer to an incomplete struct of its own. */
  | { kind: "handle" }
  | { kind: "struct" | "union"; members: readonly Field[] }
  | { kind: "macro"; parameters?: readonly string[]; body: string }
  | { kind: "variable"; type: TypeSpelling; constant: boolean; value: HostResult }
  | { kind: "function"; returns: TypeSpelling; parameters: readonly Field[] }
  /** A real name that the playground does not model. */
  | { kind: "unmodelled" };

/** The same object serves every run, so what is derived from it may be cached. */
export interface Library {
  lookup(name: string): Declaration | undefined;
  /** Every name but the unmodelled ones, for "did you mean" and completion. */
  names(): readonly string[];
}

/**
 * A program's value as the library sees it. Integers, floats, enums, bools and handles are numbers
 * (64-bit values rounded); a null pointer is null; a reference is what it refers to; a struct or union
 * is a View; a C array, std::array or std::vector is a Sequence, except that an array parameter is a
 * Pointer, as in C; a glm vector or matrix is a Float32Array, column by column.
 */
export type HostValue = number | null | Pointer | View | Sequence | Float32Array;

/** Reads program memory when a member is asked for, and halts the run if that member is uninitialized. */
export interface View {
  readonly [member: string]: HostValue;
}

/** Reads halt the run, with an error on the current call, where they are out of bounds, dangling or uninitialized. */
export interface Pointer<T = HostValue> {
  /** Equal for pointers to the same place. */
  readonly address: number;
  at(index: number): T;
  set(index: number, value: number): void;
  /** How many whole elements lie between here and the end of the object pointed into. */
  readonly available: number;
  /** The same address as a pointer to another type. */
  as<U = HostValue>(type: TypeSpelling): Pointer<U>;
  /** A copy of the bytes. Uninitialized ones halt the run unless they are padding or a union's unused part. */
  bytes(count: number): Uint8Array;
  /** The zero-terminated UTF-8 string here. */
  text(): string;
  /** The variable that holds element `index`, where there is one. */
  origin(index: number): Origin | undefined;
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

/** Structs are returned as plain objects; a glm value as a Float32Array. */
export type HostResult = undefined | number | Float32Array | { readonly [member: string]: HostResult };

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

export interface Host {
  call(site: CallSite, values: readonly HostValue[], moment: Moment): HostResult;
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
