// What the parser must know of std and glm: which names are types, which take template arguments, which we lack.
import type { Span } from "../../problem";
import { notModelled } from "../diagnostics";
import { GLM_TEMPLATE, GLM_TYPES, GLM_UNMODELLED } from "../glm/names";
import type { Header, Library } from "../library";
import { INT, LONG, MUTEX, NULLPTR, SCHAR, SHORT, THREAD, type Type, UCHAR, UINT, ULONG, USHORT } from "../types";
import { HeaderIndex, type NameKind } from "./headerIndex";
import { STANDARD_HEADERS } from "./headers";
import { UNMODELLED_NAMES } from "./unmodelled";

const C_TYPES = {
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
};

/** By their qualified names. */
export const STANDARD_TYPES = new Map<string, Type>([
  ["std::thread", THREAD],
  ["std::mutex", MUTEX],
  ["std::nullptr_t", NULLPTR],
  ["uint", { ...UINT, alias: "uint" }],
  ...GLM_TYPES,
]);

for (const [alias, type] of Object.entries(C_TYPES)) {
  STANDARD_TYPES.set(alias, { ...type, alias }).set(`std::${alias}`, { ...type, alias });
}
for (const name of ["runtime_error", "logic_error", "invalid_argument", "out_of_range"]) {
  STANDARD_TYPES.set(`std::${name}`, { kind: "exception", id: `std::${name}` });
}

export const CLASS_TEMPLATES = new Set(
  "vector array pair initializer_list function lock_guard scoped_lock unique_lock numeric_limits"
    .split(" ")
    .map((name) => `std::${name}`),
);

const FUNCTION_TEMPLATE = /^std::(min|max|clamp|numbers::\w+_v)$/;

const NO_HEADERS: readonly Header[] = [];
const indices = new WeakMap<readonly Header[], HeaderIndex>();

/** Ours, and the library's. */
export function headersOf(library?: Library): HeaderIndex {
  const own = library?.headers ?? NO_HEADERS;
  const index = indices.get(own) ?? new HeaderIndex([...STANDARD_HEADERS, ...own]);
  indices.set(own, index);
  return index;
}

/** Of a qualified name of std, glm or a header. Nothing for a built-in function that takes no template arguments. */
export function libraryNameKind(library: Library | undefined, name: string): NameKind | undefined {
  if (STANDARD_TYPES.has(name)) return "type";
  if (CLASS_TEMPLATES.has(name)) return "class-template";
  if (FUNCTION_TEMPLATE.test(name) || GLM_TEMPLATE.test(name)) return "template";
  return /^(std|glm|std::numbers)$/.test(name) ? "namespace" : headersOf(library).kindOf(name);
}

/** Of a name that some class of the library has as a member type or a member template. */
export const libraryMemberKind = (library: Library | undefined, name: string): NameKind | undefined =>
  /^((const_)?iterator|(size|value)_type)$/.test(name) ? "type" : headersOf(library).memberKind(name);

const ADVICE: [RegExp, string][] = [
  [/^std::(cout|cerr|clog|endl|print|println|format|to_string|\w*stream)$/, "Use `printf`."],
  [/^std::string/, "Use `const char*`, or a `char` array with `snprintf`."],
  [
    /^std::(atomic|condition_variable|shared_mutex|recursive_mutex|jthread|async|future)/,
    "Use `std::thread`, `join` and `std::mutex`.",
  ],
  [
    /^std::(\w*map|\w*set|list|deque|queue|stack|span|\w+_ptr|make_(unique|shared))$|^(std::)?(\w+alloc|free)$/,
    "Use a `std::vector`.",
  ],
  [/^std::(optional|tuple|make_tuple|variant)$/, "Use a struct."],
  [/chrono|^(std::)?(time|clock)$/, "A program draws one picture and has no clock: use a constant."],
  [/mt19937|random|_distribution$/, "Use `rand()`."],
  [/^glm::.*(quat|angleAxis|mat4_cast|euler|yawPitch)/i, "Use `glm::rotate` on a matrix."],
  [/^PFN_|^vkGet\w+ProcAddr$/, "Call the function directly by its name: here, extension functions need no loading."],
  [/^vk$/, "This is Vulkan-Hpp. Write the C API: `vkCmdDraw(commandBuffer, …)`."],
  [/^(glfw|GLFW|SDL_)/, "There is no window here: draw with `pgBeginFrame` and `pgEndFrame`."],
];

export const unmodelledAdvice = (name: string) => ADVICE.find(([pattern]) => pattern.test(name))?.[1];

export const isUnmodelled = (name: string) =>
  UNMODELLED_NAMES.has(name) || GLM_UNMODELLED.has(name) || /^(glfw[A-Z]|GLFW[a-z_]|SDL_)/.test(name);

/** These may take template arguments that the parser could not read, so they are refused as soon as they are seen. */
export function rejectUnmodelled(name: string, span: Span) {
  if (name.includes("::") && isUnmodelled(name) && !libraryNameKind(undefined, name))
    notModelled(span, `\`${name}\``, unmodelledAdvice(name));
}
