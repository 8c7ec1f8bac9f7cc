// Whether the fragment shader gets from the vertex shader what it declares.
import type { Shader, Varying } from "../../shaders/reflection";
import { typeName } from "../../shaders/types";
import type { Call } from "../core/call";
import { needsFeature } from "../core/phrases";
import { code } from "../core/words";
import { describeVariable } from "../descriptors/describe";

export const VARYING_RULES = {
  RuntimeSpirv: {
    "OpEntryPoint-08743":
      "Each component of each input of a stage needs an output of the stage before at the same location.",
    "OpEntryPoint-07754": "An output and the input at its location need the same type of component.",
    "maintenance4-06817": needsFeature("Read an output vector through a shorter input vector", "maintenance4"),
  },
} as const;

export function spellVarying({ kind, bits, components }: Varying): string {
  const element = { kind, bits };
  return code(typeName(components > 1 ? { kind: "vector", element, length: components } : element));
}

const describe = (varying: Varying) =>
  `the ${spellVarying(varying)} ${describeVariable(varying, "variable", `location ${varying.location}`)}`;

const holds = ({ location, component, components }: Varying, input: Varying, at: number) =>
  location === input.location && at >= component && at < component + components;

export function checkVaryings(call: Call, vertex: Shader, fragment: Shader): void {
  for (const input of fragment.inputs) {
    const sources = Array.from({ length: input.components }, (_, index) =>
      vertex.outputs.find((output) => holds(output, input, input.component + index)),
    );
    const output = sources.find(Boolean);
    const reads = `The fragment shader takes in ${describe(input)}`;
    if (!output) {
      const namesake = vertex.outputs.find(({ name }) => name && name === input.name);
      call.report(
        "RuntimeSpirv-OpEntryPoint-08743",
        `${reads}, and the vertex shader has no output there.${namesake ? ` Its output of that name has location ${namesake.location}: names do not count.` : ""}`,
        namesake
          ? "Give both the same location."
          : `Declare an \`out\` of that type at location ${input.location} in the vertex shader and write it, or remove the input.`,
      );
      continue;
    }
    const message = `${reads}, but the vertex shader puts out ${describe(output)}.`;
    const fix = "Give both the same type.";
    if ((output.kind === "float") !== (input.kind === "float") || output.bits !== input.bits)
      call.report("RuntimeSpirv-OpEntryPoint-07754", message, fix);
    else if (sources.includes(undefined)) call.report("RuntimeSpirv-OpEntryPoint-08743", message, fix);
    else if (input.components > 1 && output.components > input.components)
      call.requireFeature(
        "maintenance4",
        "RuntimeSpirv-maintenance4-06817",
        `${reads} from a longer vector, ${describe(output)}`,
        "Give both the same type",
      );
  }
}

export const writesAlpha = (fragment: Shader | undefined): boolean =>
  fragment?.outputs.some(({ location, component, components }) => location === 0 && component + components === 4) ??
  false;
