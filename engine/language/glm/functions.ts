// glm's functions are templates over one scalar type, so their arguments must agree on it.

import { callLibrary } from "../compile/calls";
import type { Context } from "../compile/context";
import { arithmeticOf, convert } from "../compile/convert";
import type { Builtin } from "../compile/scope";
import { expectAtCursor, knownValue, placeOf, type Value } from "../compile/value";
import { typeError } from "../diagnostics";
import { COMPARISONS } from "../runtime/arithmetic";
import { taking } from "../std/builtin";
import { clamp, larger, MATH, STD_MATH, smaller } from "../std/math";
import { mayHaveOverload, rejectOverload } from "../std/unmodelled";
import {
  type Arithmetic,
  BOOL,
  FLOAT,
  glmOf,
  isArithmetic,
  pointerTo,
  spell,
  type Type,
  UINT,
  unqualified,
  withConst,
} from "../types";
import {
  cross,
  determinant,
  dot,
  identity,
  inverse,
  length,
  minus,
  normalize,
  type Round,
  rounding,
  times,
  transpose,
} from "./algebra";
import { computed, zip } from "./components";
import { byFunction, type Formula, formulasFor } from "./formulas";
import { FLOAT_ADVICE } from "./operators";
import { type Convention, frustum, lookAt, ortho, perspective, rotate, scale, translate } from "./transforms";

/**
 * A signature has a letter for each parameter and, after `>`, for the result: `s` a scalar, `v` a vector and `g` either,
 * `M` a matrix, the same throughout; `3` and `4` such vectors, `m` a 4 × 4 matrix; `b` bools like `v`, `?` a bool, `u` an unsigned.
 */
function typeFor(letter: string, scalar: Arithmetic, generic: Type): Type | undefined {
  const shape = generic.kind === "glm" ? glmOf(scalar, generic.rows, generic.columns) : undefined;
  if (letter === "g") return shape?.columns === 1 ? shape : scalar;
  if (letter === "v" || letter === "M") return shape && shape.columns > 1 === (letter === "M") ? shape : undefined;
  if (letter === "b") return shape && glmOf(BOOL, shape.rows);
  if (letter === "s" || letter === "?" || letter === "u") return letter === "s" ? scalar : letter === "?" ? BOOL : UINT;
  return letter === "m" ? glmOf(scalar, 4, 4) : glmOf(scalar, Number(letter));
}

interface Options {
  integers?: boolean;
  steps?: number;
  /** `result` is the type of the whole result. */
  formula?: (scalar: Arithmetic, result: Type) => Formula;
}

const named = (name: string) => (scalar: Arithmetic) => formulasFor(scalar)[name];

const formulaByFunction = (type: Type, run: (x: number, y: number, z: number) => number) =>
  type.kind === "glm" ? byFunction(type.rows * type.columns, type.scalar, run) : byFunction(1, arithmeticOf(type), run);

const template =
  (
    signatures: string,
    compute: (r: Round, all: number[][]) => number[],
    { integers, steps = 20, formula }: Options = {},
  ): Builtin =>
  (c, { name, args, span, types }) => {
    const typed = args.filter((value) => !value.items);
    const generic = (typed.find(({ type }) => type.kind === "glm") ?? typed[0])?.type ?? FLOAT;
    const scalar = unqualified(types[0] ?? (generic.kind === "glm" ? generic.scalar : generic));
    expectAtCursor(c, args.at(-1), FLOAT);
    const forms = signatures.split(" ").map((signature) => [...signature.replace(">", "")]);
    const fits = (value: Value, type?: Type) =>
      type &&
      (type.id === value.type.id ||
        (value.items && type.kind === "glm") ||
        (types.length && isArithmetic(type) && isArithmetic(value.type)));
    if (isArithmetic(scalar) && (integers || scalar.kind === "float")) {
      for (const letters of forms.filter((form) => form.length === args.length + 1)) {
        const wanted = letters.map((letter) => typeFor(letter, scalar, generic));
        const result = wanted[args.length];
        if (!result || !args.every((value, index) => fits(value, wanted[index]))) continue;
        const round = rounding(scalar);
        const operands = args.map((value, index) =>
          value.type.id === wanted[index]?.id ? value : convert(c, value, wanted[index] ?? scalar),
        );
        return computed(
          c,
          result,
          operands,
          span,
          (all) => compute(round, all),
          steps,
          () => formula?.(scalar, result),
        );
      }
    }
    const example = (letters: string[]) =>
      letters
        .slice(0, -1)
        .map(
          (letter) =>
            typeFor(
              letter,
              FLOAT,
              letter === "M"
                ? glmOf(FLOAT, 4, 4)
                : generic.kind === "glm" && generic.columns === 1
                  ? generic
                  : letter === "g"
                    ? FLOAT
                    : glmOf(FLOAT, 3),
            )?.id,
        );
    const closest = forms.find((form) => form.length === args.length + 1) ?? forms[0];
    const given = args.map(({ type }) => spell(unqualified(type))).join(", ");
    const comparesMatrices = /[eE]qual$/.test(name) && generic.kind === "glm" && generic.columns > 1;
    if (comparesMatrices || mayHaveOverload(name.replace(/^(glm::)?/, "glm::"), args.length))
      rejectOverload(span, `\`${name}\``, `(${given})`, "");
    const mixes = args.some(({ type }) => isArithmetic(type) && type.id !== "float");
    typeError(
      span,
      `\`${name}\` takes \`(${example(closest).join(", ")})\`, but is given \`(${given})\`.`,
      mixes ? FLOAT_ADVICE : undefined,
    );
  };

type Scalarwise = (r: Round, x: number, y: number, z: number) => number;

const each = (signatures: string, apply: Scalarwise, integers = false) =>
  template(
    signatures,
    (r, all) => zip(Math.max(all[0].length, all[all.length - 1].length), all, (x, y, z) => r(apply(r, x, y, z))),
    {
      integers,
      formula(scalar, result) {
        const r = rounding(scalar);
        return formulaByFunction(result, (x, y, z) => r(apply(r, x, y, z)));
      },
    },
  );

/** For scalars, these are std's own functions. */
function fromStd(name: string): [string, Builtin] {
  const forVectors = each(MATH[name].length === 1 ? "v>v" : "vv>v", (_, x, y) => MATH[name](x, y));
  return [
    name,
    (c, call) => (call.args.some(({ type }) => type.kind === "glm") ? forVectors : STD_MATH[name])(c, call),
  ];
}

const constant = (value: (scalar: Type) => number) =>
  taking(0, 0, (_, { name, types: [type], span }) => {
    if (type?.kind !== "float") typeError(span, `\`${name}\` needs its type: \`${name}<float>()\`.`);
    return knownValue(type, rounding(type)(value(type)), span);
  });

const CONSTANTS = {
  pi: Math.PI,
  two_pi: 2 * Math.PI,
  half_pi: Math.PI / 2,
  quarter_pi: Math.PI / 4,
  one_over_pi: 1 / Math.PI,
  e: Math.E,
  root_two: Math.SQRT2,
  golden_ratio: (1 + Math.sqrt(5)) / 2,
};

/** What a function's suffix leaves open, glm's options decide. playground.h defines the one for Vulkan's depth range. */
const conventionOf = ({ macroNames }: Context, suffix = ""): Convention => ({
  left: /[LR]H/.test(suffix) ? suffix.includes("LH") : macroNames.includes("GLM_FORCE_LEFT_HANDED"),
  fromZero: /[ZN]O/.test(suffix) ? suffix.includes("ZO") : macroNames.includes("GLM_FORCE_DEPTH_ZERO_TO_ONE"),
});

function projections(
  name: string,
  signatures: string,
  make: (r: Round, numbers: number[], convention: Convention) => number[],
) {
  return ["", "ZO", "NO", "RH", "LH", "RH_ZO", "RH_NO", "LH_ZO", "LH_NO"].map((suffix): [string, Builtin] => [
    name + suffix,
    (c, call) => {
      const convention = conventionOf(c, suffix);
      return template(signatures, (r, all) => make(r, all.flat(), convention), { steps: 100 })(c, call);
    },
  ]);
}

const lookAtFor =
  (suffix: string): Builtin =>
  (c, call) => {
    const { left } = conventionOf(c, suffix);
    return template("333>m", (r, all) => lookAt(r, all, left), { steps: 500 })(c, call);
  };

/** It works in the weight's type, so integers mix too, and a bool chooses. */
const mix: Builtin = (c, call) => {
  const [from, to, weight] = call.args;
  const scalarOf = ({ type }: Value) => (type.kind === "glm" ? type.scalar : type);
  const rowsOf = ({ type }: Value) => (type.kind === "glm" ? type.rows : 1);
  const blend = (r: Round, x: number, y: number, a: number) => r(r(r(x) * r(1 - a)) + r(r(y) * a));
  if (call.args.length === 3 && from.type.id === to.type.id && [1, rowsOf(from)].includes(rowsOf(weight))) {
    const [scalar, weightScalar] = [scalarOf(from), scalarOf(weight)];
    if (isArithmetic(scalar) && isArithmetic(weightScalar)) {
      const [inner, outer] = [rounding(weightScalar), rounding(scalar)];
      const apply = (x: number, y: number, a: number) =>
        weightScalar.id === BOOL.id ? (a ? y : x) : outer(blend(inner, x, y, a));
      return computed(
        c,
        from.type,
        call.args,
        call.span,
        (all) => zip(all[0].length, all, apply),
        20,
        () => formulaByFunction(from.type, apply),
      );
    }
  }
  return each("ggs>g vvv>v", blend)(c, call);
};

const RELATIONS = {
  equal: "==",
  notEqual: "!=",
  lessThan: "<",
  lessThanEqual: "<=",
  greaterThan: ">",
  greaterThanEqual: ">=",
};

export const GLM_FUNCTIONS: Record<string, Builtin> = {
  ...Object.fromEntries([
    ..."sin cos tan asin acos sinh cosh tanh exp exp2 log log2 pow sqrt floor ceil trunc round".split(" ").map(fromStd),
    ...Object.entries(CONSTANTS).map(([name, value]) => [name, constant(() => value)]),
    ...Object.entries(RELATIONS).map(([name, operator]) => [
      name,
      each("vv>b", (_, x, y) => COMPARISONS[operator](x, y), true),
    ]),
    ...projections("perspective", "ssss>m", perspective),
    ...projections("frustum", "ssssss>m", frustum),
    ...projections("ortho", "ssssss>m ssss>m", ortho),
    ...["", "RH", "LH"].map((suffix) => [`lookAt${suffix}`, lookAtFor(suffix)]),
  ]),
  epsilon: constant(({ id }) => (id === "float" ? 2 ** -23 : Number.EPSILON)),
  radians: each("g>g", (r, x) => x * r(Math.PI / 180)),
  degrees: each("g>g", (r, x) => x * r(180 / Math.PI)),
  atan: template("g>g gg>g", (r, all) =>
    zip(all[0].length, all, (y, x) => r(all.length > 1 ? Math.atan2(y, x) : Math.atan(y))),
  ),
  inversesqrt: each("g>g", (r, x) => 1 / r(Math.sqrt(x))),
  abs: each("g>g", (_, x) => Math.abs(x), true),
  sign: each("g>g", (_, x) => Math.sign(x) + 0, true),
  fract: each("g>g", (_, x) => x - Math.floor(x)),
  mod: each("gg>g vs>v", (r, x, y) => x - r(y * Math.floor(r(x / y)))),
  min: each("gg>g vs>v", (_, x, y) => smaller(x, y), true),
  max: each("gg>g vs>v", (_, x, y) => larger(x, y), true),
  clamp: each("ggg>g vss>v", (_, x, low, high) => clamp(x, low, high), true),
  mix,
  __left_handed: (c, { span }) => knownValue(BOOL, Number(conventionOf(c).left), span),
  step: each("gg>g sv>v", (_, edge, x) => (x < edge ? 0 : 1)),
  smoothstep: each("ggg>g ssv>v", (r, low, high, x) => {
    const t = clamp(r(r(x - low) / r(high - low)), 0, 1);
    return r(t * t) * r(3 - 2 * t);
  }),
  all: template("b>?", (_, [v]) => [Number(v.every(Boolean))], { integers: true }),
  any: template("b>?", (_, [v]) => [Number(v.some(Boolean))], { integers: true }),
  dot: template("gg>s", (r, [a, b]) => [dot(r, a, b)], { formula: named("dot") }),
  length: template("g>s", (r, [v]) => [length(r, v)], { formula: named("length") }),
  distance: template("gg>s", (r, [a, b]) => [length(r, minus(r, b, a))], { steps: 30, formula: named("distance") }),
  normalize: template("v>v", (r, [v]) => normalize(r, v), { steps: 30, formula: named("normalize") }),
  cross: template("33>3", (r, [a, b]) => cross(r, a, b), { formula: named("cross") }),
  reflect: template(
    "vv>v",
    (r, [incident, normal]) => minus(r, incident, times(r, normal, 2 * dot(r, normal, incident))),
    { steps: 40 },
  ),
  transpose: template("M>M", (_, [m]) => transpose(m)),
  determinant: template("M>s", (r, [m]) => [r(determinant(m))], { steps: 600 }),
  inverse: template("M>M", (r, [m]) => inverse(r, m), { steps: 2500 }),
  translate: template("m3>m", (r, [m, v]) => translate(r, m, v), { steps: 100 }),
  scale: template("m3>m", (r, [m, v]) => scale(r, m, v)),
  rotate: template("ms3>m", (r, [m, [angle], axis]) => rotate(r, m, angle, axis), { steps: 400 }),
  packUnorm4x8: template("4>u", (r, [v]) => [
    v.reduceRight((packed, x) => packed * 256 + Math.round(r(clamp(x, 0, 1) * 255)), 0),
  ]),
  identity: taking(0, 0, (c, { name, types: [type], span }) => {
    if (type?.kind === "struct") return callLibrary(c, "glm::__identity", [knownValue(pointerTo(type), 0, span)], span);
    if (type?.kind !== "glm" || type.columns === 1)
      typeError(span, `\`${name}\` needs a matrix type: \`${name}<glm::mat4>()\`.`);
    return computed(c, type, [], span, () => identity(type.rows), 100);
  }),
  value_ptr: taking(1, 1, (c, { name, args: [value], span }) => {
    if (value.type.kind !== "glm") typeError(value.span, `\`${name}\` takes a glm vector or matrix.`);
    const type = pointerTo(withConst(value.type.scalar, !!value.type.const || !value.place));
    return { type, span, read: placeOf(c, value).pointer() };
  }),
};
