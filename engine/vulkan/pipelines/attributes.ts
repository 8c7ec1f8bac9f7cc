// Whether the vertex attributes fit the vertex shader's inputs. Pipelines and draws have these rules under their own identifiers.
import { findEnumerant, formatFacts, spellValue } from "../../registry/registry";
import type { Shader, Varying } from "../../shaders/reflection";
import { describeVariable } from "../descriptors/describe";
import { NUMBER_WORDS, numberKindOf } from "../descriptors/numbers";
import { spellFormat } from "../images/formats";
import type { VertexInput } from "../state/vertexInput";
import { spellVarying } from "./varyings";

export interface AttributeFault {
  kind: "missing" | "number" | "wide" | "narrow";
  message: string;
  fix: string;
}

const NUMERICS = { float: "SFLOAT", int: "SINT", uint: "UINT" };

const fittingFormat = ({ kind, bits, components }: Varying) =>
  `\`VK_FORMAT_${[..."RGBA"]
    .slice(0, components)
    .map((letter) => letter + bits)
    .join("")}_${NUMERICS[kind]}\``;

/** The same bytes, read as the kind of number that the shader wants. */
function reinterpreted(format: number, { kind }: Varying): string | undefined {
  const numerics = kind === "float" ? ["UNORM", "SFLOAT"] : [NUMERICS[kind]];
  const names = numerics.map((numeric) =>
    spellValue("VkFormat", format).replace(/_[US][A-Z]+(?=_PACK|$)/, `_${numeric}`),
  );
  return names.find((name) => findEnumerant(name));
}

export const describeInput = (input: Varying) => describeVariable(input, "an input", `location ${input.location}`);

function faultOf(input: Varying, format: number | undefined): AttributeFault | undefined {
  const reads = `The vertex shader takes in the ${spellVarying(input)} ${describeInput(input)}`;
  if (format === undefined)
    return {
      kind: "missing",
      message: `${reads}, and no attribute has that location.`,
      fix: `Describe it with the format of your vertex's member (${fittingFormat(input)} if that has the shader's type), and count it in \`vertexAttributeDescriptionCount\`; or remove it from the shader.`,
    };
  const has = `${reads}, but that attribute's format is ${spellFormat(format)}`;
  const fix = `Use ${fittingFormat(input)}, or declare the input as what the buffer holds.`;
  const given = numberKindOf(format);
  if (given !== input.kind) {
    const same = reinterpreted(format, input);
    const message = `${has}, which gives ${NUMBER_WORDS[given]}.`;
    const either = `If the buffer holds ${NUMBER_WORDS[given]}, declare the input so. Otherwise use \`${same}\`.`;
    return { kind: "number", message, fix: same ? either : fix };
  }
  const isWide = formatFacts(format)?.components[0].bits === 64;
  return isWide === (input.bits === 64) ? undefined : { kind: isWide ? "wide" : "narrow", message: `${has}.`, fix };
}

export const attributeFaults = ({ inputs }: Shader, { attributes }: VertexInput): AttributeFault[] =>
  inputs.flatMap(
    (input) => faultOf(input, attributes.find(({ location }) => location === input.location)?.format) ?? [],
  );
