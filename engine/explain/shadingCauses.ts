// Follows a fragment that leaves nothing back through its shader, and through the vertex shader before that.
import { inspect } from "../gpu/geometry/inspect";
import type { ShaderTrace, Value, Visit } from "../shaders/trace/notes";
import { findIn, lastStore, sliceTo } from "../shaders/trace/slice";
import { eventText, namedText } from "../shaders/trace/words";
import type { Evidence, Witness } from "./evidence";
import { isZero, lineOf, resourceSource, type Source, vertexSource } from "./sources";
import type { Note } from "./wording";

type Read = Visit["reads"][number];
type Suspicion = (value: Value) => boolean;

const MAX_READS = 3;

const hasNoAlpha = (value: Value) => isZero(value) || (value.scalars.length === 4 && value.scalars[3] === 0);
const isBlack = ({ type, scalars }: Value) => type.kind !== "bool" && scalars.slice(0, 3).every((each) => each === 0);

/** From the last line back. */
const givenIn = (slice: Visit[]): Read[] =>
  slice.toReversed().flatMap(({ reads }) => reads.filter(({ origin }) => origin !== "local"));

function through(evidence: Evidence, { draw, primitive }: Witness, input: Read, suspect: Suspicion): Note | undefined {
  const { vertex } = draw.source;
  const location = draw.fragment?.shader.inputs.find(
    ({ name }) => name === input.name.replace(/\.[xyzw]$/, ""),
  )?.location;
  const output = vertex.shader.outputs.find((each) => each.location === location);
  const { vertices, provoking, instance } = inspect(evidence.scene, draw, primitive);
  const trace = output && evidence.vertexTrace(draw, vertices[provoking].index, instance);
  if (!trace) return undefined;
  const store = lastStore(trace, output.name);
  if (!store) {
    return {
      message: `The vertex shader never assigns \`${output.name}\` (location ${location}).`,
      fix: `Assign \`${output.name}\` in the vertex shader.`,
    };
  }
  const read = givenIn(sliceTo(trace, store.visit)).find(
    (each) => suspect(each) && vertexSource(draw.source, each.name),
  );
  const source = read && vertexSource(draw.source, read.name);
  if (source) return sourceNote(read, source, `\`${input.name}\` goes back to `);
  return {
    message: `\`${input.name}\` comes from ${lineOf(vertex.shader, store.visit.line)}, \`${namedText(store.value)}\`.`,
  };
}

const sourceNote = (read: Read, { place, emptyFix }: Source, start = "That rests on "): Note => ({
  message: `${start}\`${namedText(read)}\`, from ${place}.`,
  fix: emptyFix,
});

/** The value from outside the shader that the visit rests on, and that looks guilty. */
function originOf(
  evidence: Evidence,
  witness: Witness,
  trace: ShaderTrace,
  visit: Visit,
  suspect: Suspicion,
): Note | undefined {
  const { fragment } = witness.draw;
  const slice = sliceTo(trace, visit);
  for (const read of givenIn(slice).filter(suspect)) {
    const source = fragment && resourceSource(fragment, read.name);
    const note = source
      ? sourceNote(read, source)
      : read.origin === "input" && through(evidence, witness, read, suspect);
    if (note) return note;
  }
  const isStored = (value: Value) => value.name !== "" && suspect(value);
  const own = slice.find(({ line, results }) => line !== visit.line && results.some(isStored));
  const value = own?.results.find(isStored);
  return value && { message: `That rests on \`${namedText(value)}\`, from line ${own?.line}.` };
}

const joined = (start: string, note?: Note): Note => ({
  message: note ? `${start} ${note.message}` : start,
  fix: note?.fix,
});

export function discardNote(evidence: Evidence, witness: Witness): Note | undefined {
  const trace = evidence.fragmentTrace(witness);
  if (!trace?.discard) return undefined;
  const { visits, discard } = trace;
  const test = visits.slice(0, visits.indexOf(discard) + 1).findLast(({ choices }) => choices.length > 0);
  if (!test)
    return { message: `Line ${discard.line} discards without a condition.`, fix: "Put the `discard` under an `if`." };
  const reads = test.reads.slice(0, MAX_READS).map((read) => `\`${namedText(read)}\``);
  const finds = test === discard ? ", with" : `, after line ${test.line} finds`;
  const start = `There line ${discard.line} discards${reads.length > 0 ? `${finds} ${reads.join(", ")}` : ""}.`;
  const nan = findIn(sliceTo(trace, test), ({ value }) => value.scalars.includes(Number.NaN));
  if (nan) return { message: `${start} The NaN begins on line ${nan.visit.line}, with \`${eventText(nan)}\`.` };
  const origin = originOf(evidence, witness, trace, test, hasNoAlpha);
  return {
    ...joined(start, origin),
    fix: origin?.fix ?? `Check the condition on line ${test.line}, and the values that it reads.`,
  };
}

/** What the shader wrote to the first attachment, where that changes nothing. */
export function outputNote(evidence: Evidence, witness: Witness, blamesAlpha: boolean): Note | undefined {
  const { draw } = witness;
  const shader = draw.fragment?.shader;
  const output = shader?.outputs.find(({ location, used }) => used && draw.target.colors[location]);
  const trace = output && evidence.fragmentTrace(witness);
  if (!shader || !trace) return undefined;
  // The given shaders only pass the vertex's color on.
  if (shader.line === undefined) return undefined;
  const store = lastStore(trace, output.name);
  if (!store) {
    return {
      message: `There the shader never assigns \`${output.name}\`.`,
      fix: `Assign \`${output.name}\` on every path through \`main\`.`,
    };
  }
  const start = `Line ${store.visit.line} writes \`${namedText(store.value)}\`.`;
  const nan = store.value.scalars.includes(Number.NaN)
    ? findIn(sliceTo(trace, store.visit), ({ value }) => value.scalars.includes(Number.NaN))
    : undefined;
  if (nan) {
    const source = !nan.op && draw.fragment && resourceSource(draw.fragment, nan.value.name);
    return {
      message: `${start} A NaN is stored as 0, and this one begins on line ${nan.visit.line}, with \`${eventText(nan)}\`${source ? ` from ${source.place}` : ""}.`,
      fix: "Keep the operands in range: no division of 0 by 0, no `normalize` of a zero vector, no `sqrt`, `log` or `pow` of a negative number.",
    };
  }
  if (blamesAlpha && output.components < 4) {
    return { message: `${start} It has no alpha.`, fix: `Make \`${output.name}\` a \`vec4\`, with an alpha of 1.` };
  }
  const suspect = blamesAlpha ? hasNoAlpha : isBlack;
  return joined(start, suspect(store.value) ? originOf(evidence, witness, trace, store.visit, suspect) : undefined);
}
