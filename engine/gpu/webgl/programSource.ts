// The two GLSL ES shaders that paint a draw's pieces. With w = 1 no division disturbs the depth; the fragment shader
// corrects the varyings for perspective instead.
import { writeEs } from "../../shaders/es/write";
import type { BufferSlot, Port, Slot } from "../../shaders/ports";
import { NUDGE } from "../fragments/fragmentState";
import type { Stage } from "../log/entries";
import { boundBytes, declarationAt, usesOf } from "../shading/descriptors";
import { BIAS_AT, CORNER_HEAD, isSamePort, type Varyings, varyingsOf } from "../shading/varyings";
import { float, SamplingSource } from "./samplingSource";

/** Each costs time in every fragment, so a batch gets a shader with only those that it uses. */
export interface Features {
  depthBias: boolean;
  alphaTest: boolean;
  /** The shader applies the source's blend factor. */
  tint: boolean;
  /** By location: what its attachment holds, if it is written. */
  outputs: ("normalized" | "float" | undefined)[];
}

/** One vertex attribute: up to four floats of a corner. */
export interface CornerPart {
  at: number;
  size: number;
  flat: boolean;
}

export interface ProgramSource {
  vertex: string;
  fragment: string;
  parts: CornerPart[];
  /** By uniform block, with its size in bytes. */
  blocks: { slot: BufferSlot; size: number }[];
  /** By texture unit. */
  images: Slot[];
  hasLoops: boolean;
}

/** Some GPUs end every loop after 65,535 turns. A fragment that needs more is painted on the CPU. */
const MAX_TURNS = 60_000;
const HEADER = "#version 300 es\nprecision highp float;\nprecision highp int;";
const PUSH_CONSTANT_BYTES = 256;

function partsOf({ ports, interpolated }: Varyings): CornerPart[] {
  const parts: CornerPart[] = [];
  for (const [from, to] of [
    [0, interpolated],
    [interpolated, ports.length],
  ]) {
    for (let i = from; i < to; i += 4)
      parts.push({ at: CORNER_HEAD + i, size: Math.min(to - i, 4), flat: i >= interpolated });
  }
  return parts;
}

const varyingLines = (parts: CornerPart[], { depthBias }: Features, direction: string) =>
  [
    `${direction} float inverseW;`,
    depthBias ? `flat ${direction} float bias;` : "",
    ...parts.map(({ flat }, i) => (flat ? `flat ${direction} uvec4 part${i};` : `${direction} vec4 part${i};`)),
  ].join("\n");

const vertexSource = (parts: CornerPart[], features: Features) => `${HEADER}
uniform vec2 size;
layout(location = 0) in vec4 position;
layout(location = 1) in float cornerBias;
${parts.map(({ flat }, i) => `layout(location = ${i + 2}) in ${flat ? "uvec4" : "vec4"} corner${i};`).join("\n")}
${varyingLines(parts, features, "out")}
void main() {
  gl_Position = vec4(position.xy / size * 2. - 1., position.z * 2. - 1., 1.);
  inverseW = position.w;
  ${features.depthBias ? "bias = cornerBias;" : ""}
  ${parts.map((_, i) => `part${i} = corner${i};`).join("\n  ")}
}`;

/** The attributes in the order of their locations. */
export const attributesOf = ({ parts }: ProgramSource): CornerPart[] => [
  { at: 0, size: 4, flat: false },
  { at: BIAS_AT, size: 1, flat: false },
  ...parts,
];

const FROM_BITS = { float: "uintBitsToFloat", int: "int", uint: "uint" };

function inputOf(port: Port, varyings: Varyings, parts: CornerPart[], depth: string): string | undefined {
  if (port.builtIn === "FragCoord") return ["gl_FragCoord.x", "gl_FragCoord.y", depth, "inverseW"][port.component];
  const at = CORNER_HEAD + varyings.ports.findIndex((each) => isSamePort(each, port));
  const part = parts.findLastIndex((each) => each.at <= at);
  if (part < 0) return undefined;
  const value = `part${part}[${at - parts[part].at}]`;
  if (parts[part].flat) return `${FROM_BITS[port.kind]}(${value})`;
  return port.builtIn || port.interpolation === "noperspective" ? value : `(${value} / inverseW)`;
}

/** Only as much of a block as its declaration spans, unless it ends in an array without a size. */
function blockSize({ shader, bindings }: Stage, slot: BufferSlot): number {
  if (slot === "pushConstants") return PUSH_CONSTANT_BYTES;
  const declaration = declarationAt(shader, slot);
  const size = declaration?.kind === "uniformBuffer" ? declaration.size : boundBytes(bindings, slot).length;
  return Math.max(Math.ceil(size / 16), 1) * 16;
}

const blockSource = ({ size }: { size: number }, i: number) => `
layout(std140) uniform Block${i} { uvec4 block${i}[${size / 16}]; };
uint word${i}(int at) { return at >= 0 && at < ${size / 4} ? block${i}[at >> 2][at & 3] : 0u; }`;

/** By a stage's descriptors, which outlast changes of the push constants. */
const keys = new WeakMap<Stage["bindings"]["sets"], { shader: Stage["shader"]; key: string }>();

/** Equal for stages that get the same source. */
export function sourceKey(stage: Stage | undefined, features: Features): string {
  if (stage && keys.get(stage.bindings.sets)?.shader !== stage.shader) {
    const uses = usesOf(stage.shader, stage.bindings).map(
      ({ declaration, descriptor: { buffer, view, sampler }, element }) => [
        element,
        declaration.kind === "uniformBuffer" ? 0 : buffer?.size,
        view && [view.type, view.format.name, view.image.format.name, view.swizzle, view.aspects],
        sampler,
      ],
    );
    keys.set(stage.bindings.sets, { shader: stage.shader, key: stage.shader.key + JSON.stringify(uses) });
  }
  return JSON.stringify(features) + (stage ? keys.get(stage.bindings.sets)?.key : "");
}

/** Undefined where WebGL cannot run the fragment shader. */
export function programSource(stage: Stage | undefined, features: Features): ProgramSource | undefined {
  const varyings = varyingsOf(stage?.shader);
  const parts = partsOf(varyings);
  const blocks: ProgramSource["blocks"] = [];
  const sampling = stage && new SamplingSource(stage.bindings);
  const depth = features.depthBias ? "(gl_FragCoord.z + bias)" : "gl_FragCoord.z";
  const shaded =
    stage &&
    writeEs(stage.shader, {
      input: (port) => inputOf(port, varyings, parts, depth),
      output({ builtIn, location, component, index, kind }) {
        if (builtIn) return builtIn === "FragDepth" ? "gl_FragDepth" : undefined;
        return kind === "float" && index === 0 && location < 4 ? `colors[${location}][${component}]` : undefined;
      },
      word(slot, index) {
        let block = blocks.findIndex((each) => JSON.stringify(each.slot) === JSON.stringify(slot));
        if (block < 0) block = blocks.push({ slot, size: blockSize(stage, slot) }) - 1;
        if (typeof index === "string") return `word${block}(${index})`;
        return index * 4 < blocks[block].size ? `block${block}[${index >> 2}][${index & 3}]` : "0u";
      },
      bufferSize: (slot) => `${boundBytes(stage.bindings, slot).length}`,
      image: (use, operands) => sampling?.expression(use, operands),
      flipY: false,
      exhausted: "{ exhausted = true; return; }",
      maxTurns: MAX_TURNS,
    });
  if (shaded && "unsupported" in shaded) return undefined;

  const nudge = `vec4(vec3(${float(NUDGE)}), ${float(-NUDGE)})`;
  const written = features.outputs.flatMap((kind, location) => (kind ? [{ kind, location }] : []));
  const setsDepth = features.depthBias && !stage?.shader.builtInOutputs.includes("FragDepth");
  const fragment = `${HEADER}
${varyingLines(parts, features, "in")}
${written.map(({ location }) => `layout(location = ${location}) out vec4 color${location};`).join("\n")}
uniform vec3 tint;
uniform bool checking;
bool exhausted = false;
vec4 colors[4];
${blocks.map(blockSource).join("")}
${sampling?.declarations ?? ""}
${shaded?.source ?? "void shade() {}"}
void main() {
  colors = vec4[](vec4(0), vec4(0), vec4(0), vec4(0));
  shade();
  ${shaded?.hasLoops ? "if (exhausted != checking) discard;" : ""}
  ${features.alphaTest ? `if (colors[0].a - ${float(NUDGE)} <= .5 && !checking) discard;` : ""}
  ${written.map(({ kind, location }) => `color${location} = colors[${location}]${kind === "normalized" ? ` + ${nudge}` : ""};`).join("\n  ")}
  ${features.tint ? "color0.rgb = clamp(color0.rgb, 0., 1.) * tint;" : ""}
  ${setsDepth ? `gl_FragDepth = ${depth};` : ""}
}`;
  const images = sampling?.images ?? [];
  return {
    vertex: vertexSource(parts, features),
    fragment,
    parts,
    blocks,
    images,
    hasLoops: shaded?.hasLoops ?? false,
  };
}
