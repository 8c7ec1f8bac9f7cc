import { GLM_TEMPLATE, GLM_TYPES, GLM_UNMODELLED } from "../glm/names";
import type { Header, Library } from "../library";
import {
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  MUTEX,
  NULLPTR,
  SCHAR,
  SHORT,
  THREAD,
  type Type,
  UCHAR,
  UINT,
  ULONG,
  USHORT,
} from "../types";
import { HeaderIndex, type NameKind } from "./headerIndex";
import { C_HEADER, STANDARD_HEADERS } from "./headers";
import { isUnmodelledStandard } from "./unmodelled";

const C_TYPES: Record<string, Type> = {
  int8_t: SCHAR,
  uint8_t: UCHAR,
  int16_t: SHORT,
  uint16_t: USHORT,
  int32_t: INT,
  uint32_t: UINT,
  int64_t: LONG,
  uint64_t: ULONG,
  size_t: ULONG,
  ptrdiff_t: LONG,
  intptr_t: LONG,
  uintptr_t: ULONG,
  intmax_t: LONG,
  uintmax_t: ULONG,
  ssize_t: LONG,
  off_t: LONG,
  time_t: LONG,
  clock_t: LONG,
  float_t: FLOAT,
  double_t: DOUBLE,
  int_least8_t: SCHAR,
  uint_least8_t: UCHAR,
  int_least16_t: SHORT,
  uint_least16_t: USHORT,
  int_least32_t: INT,
  uint_least32_t: UINT,
  int_least64_t: LONG,
  uint_least64_t: ULONG,
  int_fast8_t: SCHAR,
  uint_fast8_t: UCHAR,
  ...Object.fromEntries(
    [16, 32, 64].flatMap((bits) => [
      [`int_fast${bits}_t`, LONG],
      [`uint_fast${bits}_t`, ULONG],
    ]),
  ),
};

/** By their qualified names. */
export const STANDARD_TYPES = new Map<string, Type>([
  ["std::thread", THREAD],
  ["std::mutex", MUTEX],
  ["std::nullptr_t", NULLPTR],
  ["uint", { ...UINT, alias: "uint" }],
  ["nullptr_t", NULLPTR],
  ...GLM_TYPES,
]);

for (const [alias, type] of Object.entries(C_TYPES)) {
  STANDARD_TYPES.set(alias, { ...type, alias }).set(`std::${alias}`, { ...type, alias });
}

export const CLASS_TEMPLATES = new Set("vector array initializer_list".split(" ").map((name) => `std::${name}`));

const FUNCTION_TEMPLATE = /^std::(min|max|clamp|forward|numbers::\w+_v)$|^__(trait|related|only_char)$/;

const NO_HEADERS: readonly Header[] = [];
const indices = new WeakMap<readonly Header[], HeaderIndex>();

let cIndex: HeaderIndex | undefined;

/** The names of the C library that are written in C++. They are global, and also in `std`. */
export function cHeader(): HeaderIndex {
  cIndex ??= new HeaderIndex([C_HEADER]);
  return cIndex;
}

/** Ours, and the library's. */
export function headersOf(library?: Library): HeaderIndex {
  const own = library?.headers ?? NO_HEADERS;
  const index = indices.get(own) ?? new HeaderIndex([...STANDARD_HEADERS, ...own]);
  indices.set(own, index);
  return index;
}

/** Of a qualified name of std, glm or a header. Nothing for a built-in function that takes no template arguments. */
export function libraryNameKind(library: Library | undefined, name: string): NameKind | undefined {
  if (STANDARD_TYPES.has(name) || /^(std::)?FILE$/.test(name)) return "type";
  if (CLASS_TEMPLATES.has(name)) return "class-template";
  if (FUNCTION_TEMPLATE.test(name) || GLM_TEMPLATE.test(name)) return "template";
  return /^(std|glm|std::numbers)$/.test(name)
    ? "namespace"
    : (headersOf(library).kindOf(name) ?? (name.startsWith("std::") ? cHeader().kindOf(name.slice(5)) : undefined));
}

/** Of a name that some class of the library has as a member type or a member template. */
export const libraryMemberKind = (library: Library | undefined, name: string): NameKind | undefined =>
  /^((const_)?iterator|(size|value)_type)$/.test(name) ? "type" : headersOf(library).memberKind(name);

const ADVICE: [RegExp, string][] = [
  [/^std::w|wchar_t/, "Use `char` and `std::string`, which hold UTF-8."],
  [/directory_iterator$/, "Name each file in the program."],
  [/^vk$/, "This is Vulkan-Hpp. Write the C API: `vkCmdDraw(commandBuffer, …)`."],
  [/^SDL_/, "Open the window with GLFW."],
  [/^(glfw|GLFW)/, "A snippet has no window: draw with `pgBeginFrame` and `pgEndFrame`."],
];

export const unmodelledAdvice = (name: string) => ADVICE.find(([pattern]) => pattern.test(name))?.[1];

export const isUnmodelled = (name: string) =>
  isUnmodelledStandard(name) || GLM_UNMODELLED.has(name) || /^(glfw[A-Z]|GLFW[a-z_]|SDL_)/.test(name);
