// What the parser must know of std and glm: which names are types, which take template arguments, which we lack.
import type { Span } from "../../problem";
import { notModelled } from "../diagnostics";
import {
  BOOL,
  DOUBLE,
  FLOAT,
  glmOf,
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
  ["glm::uint", UINT],
  ["glm::length_t", INT],
]);

for (const [alias, type] of Object.entries(C_TYPES)) {
  STANDARD_TYPES.set(alias, { ...type, alias }).set(`std::${alias}`, { ...type, alias });
  if (/\d/.test(alias)) STANDARD_TYPES.set(`glm::${alias.slice(0, -2)}`, type);
}
for (const name of ["runtime_error", "logic_error", "invalid_argument", "out_of_range"]) {
  STANDARD_TYPES.set(`std::${name}`, { kind: "exception", id: `std::${name}` });
}
for (const rows of [2, 3, 4]) {
  const vectors = [FLOAT, DOUBLE, INT, UINT, BOOL, SCHAR, UCHAR, SHORT, USHORT].map((scalar) => glmOf(scalar, rows));
  for (const type of [...vectors, glmOf(FLOAT, rows, rows), glmOf(DOUBLE, rows, rows)])
    STANDARD_TYPES.set(type.id, type);
  STANDARD_TYPES.set(`glm::mat${rows}x${rows}`, glmOf(FLOAT, rows, rows)).set(`glm::fvec${rows}`, glmOf(FLOAT, rows));
}

export const CLASS_TEMPLATES = new Set(
  "vector array pair initializer_list function lock_guard scoped_lock unique_lock numeric_limits"
    .split(" ")
    .map((name) => `std::${name}`),
);

const FUNCTION_TEMPLATE =
  /^(std::(min|max|clamp|numbers::\w+_v)|glm::(\w*pi|e|epsilon|root_two|golden_ratio|identity|m(in|ax|ix)|clamp|radians|degrees|perspective\w*|ortho\w*|rotate))$/;

export const isStandardTemplate = (name: string) => CLASS_TEMPLATES.has(name) || FUNCTION_TEMPLATE.test(name);

export const isStandardType = (name: string) =>
  STANDARD_TYPES.has(name) || (CLASS_TEMPLATES.has(name) && name !== "std::numeric_limits");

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

export const isUnmodelled = (name: string) => UNMODELLED_NAMES.has(name) || /^(glfw[A-Z]|GLFW[a-z_]|SDL_)/.test(name);

/** These may take template arguments that the parser could not read, so they are refused as soon as they are seen. */
export function rejectUnmodelled(name: string, span: Span) {
  if (name.includes("::") && UNMODELLED_NAMES.has(name)) notModelled(span, `\`${name}\``, unmodelledAdvice(name));
}
