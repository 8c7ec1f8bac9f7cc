// What a fragment learns from its neighbours.
import { damaged, notModelled } from "../error";
import type { Register } from "../scalar/program";
import type { Instruction } from "../spirv/instructions";
import type { Globals } from "./globals";
import { load } from "./pointers";
import type { Scope } from "./scope";

export function derivative({ builder, stage }: Globals, of: Register, axis: "x" | "y", coarse: boolean): Register {
  if (stage !== "fragment") throw notModelled("derivatives outside a fragment shader");
  return builder.results({ kind: "derivative", axis, coarse }, [of])[0];
}

/** OpDPdx, OpDPdy and OpFwidth. Like lavapipe's, the plain ones are fine. */
export function lowerDerivative(scope: Scope, { op, args }: Instruction): Register[] {
  const { builder, globals } = scope;
  return scope.scalars(args[0]).map((value) => {
    const along = (axis: "x" | "y") => derivative(globals, value, axis, op.endsWith("Coarse"));
    if (op.startsWith("Fwidth"))
      return builder.op("fadd", builder.op("fabs", along("x")), builder.op("fabs", along("y")));
    return along(op.startsWith("DPdx") ? "x" : "y");
  });
}

export function lowerInterpolation(scope: Scope, { op, args }: Instruction): Register[] {
  if (op === "InterpolateAtSample") throw notModelled("`interpolateAtSample`");
  const { builder, globals } = scope;
  const pointer = scope.pointer(args[0]);
  if (pointer.is !== "registers") throw damaged("something other than an input is interpolated");
  const offset = op === "InterpolateAtOffset" ? scope.scalars(args[1]) : undefined;
  // Exact for what is linear on the screen.
  const moved = (value: Register, [x, y]: Register[]) =>
    builder.op(
      "fmad",
      derivative(globals, value, "x", false),
      x,
      builder.op("fmad", derivative(globals, value, "y", false), y, value),
    );
  builder.spend(pointer.registers.length * globals.inputs.length);
  const registers = pointer.registers.map((register) => {
    const port = globals.inputs.find((input) => input.register === register)?.port;
    if (!port || port.interpolation === "flat") return register;
    const value = globals.input({ ...port, sampling: offset ? "center" : "centroid" });
    if (!offset) return value;
    if (port.interpolation === "noperspective") return moved(value, offset);
    const weight = globals.builtIn("FragCoord", 3);
    return builder.op("fdiv", moved(builder.op("fmul", value, weight), offset), moved(weight, offset));
  });
  return load(builder, { ...pointer, registers });
}
