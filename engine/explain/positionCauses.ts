// Follows a vertex that has no place on the screen back through its shader.
import { inspect } from "../gpu/geometry/inspect";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import type { Event, Finding, Value, Visit } from "../shaders/trace/notes";
import { findIn, lastStore, sliceTo } from "../shaders/trace/slice";
import { eventText, namedText, valueText } from "../shaders/trace/words";
import type { Evidence } from "./evidence";
import { isZero, lineOf, vertexSource } from "./sources";
import { capitalized, type Note } from "./wording";

const MATRIX_FIX =
  "Start from the identity, `glm::mat4(1.0f)`: a matrix of zeros stays zeros through every `glm::rotate`, `glm::scale` and product. Also see that it is assigned before it is copied.";
const ORDER_FIX = "With glm's matrices the order is `projection * view * model * position`.";
const W_FIX =
  "A position needs a w of 1, as in `vec4(position, 1.0)`. With 0 it is a direction, which no matrix moves.";
const CAMERA_FIX =
  "`glm::lookAt` gives NaN where the eye is at the center or looks along the up vector, and `glm::perspective` where the aspect or the field of view is 0, or near equals far. `glm::rotate` needs an axis that is not zero, and an aspect from two integers a cast to `float`.";

/** Without its axes a matrix takes every point to one. */
const lacksAxes = ({ type, scalars }: Value) =>
  type.kind === "matrix" &&
  scalars.slice(0, Math.min(type.length, 3) * type.element.length).every((each) => each === 0);

const isDirection = ({ op, operands: [, vector] }: Event) =>
  op === "MatrixTimesVector" && vector.scalars.length === 4 && vector.scalars[3] === 0;

/** A correction of clip space, which rightly stands there, neither turns nor moves z by more than a half. */
function isViewAfterProjection({ op, operands }: Event): boolean {
  const [left, right] = operands.map(({ scalars }) => scalars);
  if (op !== "MatrixTimesMatrix" || right.length !== 16 || right[15] !== 0 || Math.abs(right[11]) !== 1) return false;
  return left[2] !== 0 || left[6] !== 0 || Math.abs(left[14]) > 0.5;
}

class Path {
  constructor(
    private readonly draw: SceneDraw,
    private readonly slice: Visit[],
  ) {}

  /** The message has named the slice's last line already. */
  at({ line }: Visit): string {
    const { shader } = this.draw.source.vertex;
    return shader.line !== undefined && line === this.slice.at(-1)?.line ? "that line" : lineOf(shader, line);
  }

  /** The first value from outside the shader that passes the test, and where it came from. */
  given(test: (value: Value) => boolean) {
    for (const visit of this.slice) {
      for (const value of visit.reads) {
        const source = value.origin !== "local" && test(value) && vertexSource(this.draw.source, value.name);
        if (source) return { visit, value, ...source };
      }
    }
    return undefined;
  }

  notFinite(): Note | undefined {
    const isOdd = ({ scalars }: Value) => !scalars.every(Number.isFinite);
    const given = this.given(isOdd);
    if (given) {
      return {
        message: `${capitalized(this.at(given.visit))} reads \`${namedText(given.value)}\`, from ${given.place}.`,
        fix:
          given.value.type.kind === "matrix"
            ? CAMERA_FIX
            : "Look for a division by zero, or a zero vector that is normalized, where the program computes it.",
      };
    }
    const made = findIn(this.slice, ({ value }) => isOdd(value));
    if (!made) return undefined;
    const how = made.op
      ? `computes \`${eventText(made)}\`, which is \`${valueText(made.value)}\``
      : `has \`${eventText(made)}\``;
    const zero = this.zero(made);
    return {
      message: `${capitalized(this.at(made.visit))} ${how}.${zero ? ` ${zero.message}` : ""}`,
      fix:
        zero?.fix ??
        "Keep that operand in range: no division by 0, no `normalize` of a zero vector, no `sqrt`, `log` or `pow` of a negative number.",
    };
  }

  zeroMatrix(): Note | undefined {
    const given = this.given(lacksAxes);
    const what = (value: Value) => (isZero(value) ? "is all zeros" : "has only zeros in its axes");
    if (given) {
      return {
        message: `The matrix \`${given.value.name}\`, which ${this.at(given.visit)} reads, ${what(given.value)}. It comes from ${given.place}.`,
        fix: given.emptyFix ?? MATRIX_FIX,
      };
    }
    const own = findIn(this.slice, ({ value, op }) => !op && value.name !== "" && lacksAxes(value));
    if (!own || this.zero()) return undefined;
    return {
      message: `On ${this.at(own.visit)} the matrix \`${own.value.name}\` ${what(own.value)}.`,
      fix: "Start from the identity, `mat4(1.0)`.",
    };
  }

  direction(): Note | undefined {
    const first = findIn(this.slice, isDirection);
    // A direction may be a term of the position, beside a point.
    const hasPoint = findIn(
      this.slice,
      (event) => event.op === "MatrixTimesVector" && event.operands[1].scalars[3] === 1,
    );
    if (!first || hasPoint) return undefined;
    const [, vector] = first.operands;
    const given = this.given(({ scalars }) => `${scalars}` === `${vector.scalars}`);
    const from = given ? ` That is \`${given.value.name}\`, from ${given.place}.` : "";
    return {
      message: `${capitalized(this.at(first.visit))} transforms \`${valueText(vector)}\`, whose w is 0.${from}`,
      fix: W_FIX,
    };
  }

  reversedProduct(): Note | undefined {
    const late = findIn(this.slice, isViewAfterProjection);
    if (late) {
      return {
        message: `${capitalized(this.at(late.visit))} has the projection on the right of another transform, so it is applied first.`,
        fix: ORDER_FIX,
      };
    }
    const product = findIn(this.slice, ({ op, value }) => op === "VectorTimesMatrix" && value.scalars.length === 4);
    return (
      product && {
        message: `${capitalized(this.at(product.visit))} has the vector on the left of the matrix, which uses the matrix transposed.`,
        fix: ORDER_FIX,
      }
    );
  }

  /** A uniform of 0 that something is multiplied or divided by, or that `made` takes. */
  zero(made?: Finding): Note | undefined {
    const scales = (value: Value, { op, operands }: Event) =>
      /Mul|Times|Div/.test(op ?? "") && operands.some(({ scalars }) => `${scalars}` === `${value.scalars}`);
    const given = this.given((value) => {
      const visit = this.slice.find(({ reads }) => reads.some((each) => each === value));
      const isUniform = !this.draw.source.vertex.shader.inputs.some(({ name }) => value.name.startsWith(name));
      if (!visit || !isUniform || !isZero(value)) return false;
      return made ? visit === made.visit : visit.events.some((event) => scales(value, event));
    });
    return (
      given && {
        message: `${made ? "It" : capitalized(this.at(given.visit))} reads \`${namedText(given.value)}\`, from ${given.place}.`,
        fix: given.emptyFix ?? `Give \`${given.value.name}\` its value before it is copied or pushed.`,
      }
    );
  }
}

/** One whose position is not finite, if there is any. */
function telltale({ primitives, vertices }: Scene, draw: SceneDraw): [primitive: number, corner: number] {
  for (let at = draw.start * 3; at < draw.end * 3; at++) {
    const start = primitives.vertices[at] * 4;
    const [x, y, z, w] = vertices.clip.subarray(start, start + 4);
    if (!Number.isFinite(x + y + z + w)) return [Math.floor(at / 3), at % 3];
  }
  return [draw.start, 0];
}

/** For a draw whose primitives are all clipped or without area. A note without a fix only gives the values. */
export function positionNote(evidence: Evidence, draw: SceneDraw, isFlat: boolean): Note | undefined {
  const [primitive, corner] = telltale(evidence.scene, draw);
  const { vertices, instance } = inspect(evidence.scene, draw, primitive);
  const { index } = vertices[Math.min(corner, vertices.length - 1)];
  const trace = evidence.vertexTrace(draw, index, instance);
  if (!trace) return undefined;
  const store = lastStore(trace, "gl_Position");
  if (!store) {
    return {
      message: `For vertex ${index} it never assigns \`gl_Position\`.`,
      fix: "Assign `gl_Position` on every path through `main`.",
    };
  }
  const path = new Path(draw, sliceTo(trace, store.visit));
  const hasNoW = store.value.name === "gl_Position" && store.value.scalars[3] === 0;
  const note =
    path.notFinite() ??
    path.zeroMatrix() ??
    path.direction() ??
    (isFlat || hasNoW ? path.zero() : undefined) ??
    (isFlat ? undefined : path.reversedProduct());
  const { shader } = draw.source.vertex;
  if (shader.line === undefined) return note;
  const stored = `${capitalized(lineOf(shader, store.visit.line))} gives vertex ${index} \`${namedText(store.value)}\`.`;
  return { message: note ? `${stored} ${note.message}` : stored, fix: note?.fix };
}
