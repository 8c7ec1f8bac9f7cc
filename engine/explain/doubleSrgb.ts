// Colors that reach the picture encoded to sRGB twice, and so look washed out.
import { wholeLine } from "../gpu/budget";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import type { Format } from "../gpu/images/format";
import { toSrgbByte } from "../gpu/images/numbers";
import { planeOf, planesIn } from "../gpu/images/planes";
import type { LoggedTransfer } from "../gpu/log/entries";
import type { ImageView } from "../gpu/resources";
import { descriptorAt } from "../gpu/shading/descriptors";
import { attachmentsOf } from "../gpu/targets";
import type { Problem } from "../problem";
import { type ColorFlow, colorFlowOf, isEncoding } from "../shaders/colorFlow";
import type { Event, Finding } from "../shaders/trace/notes";
import { findIn, lastStore, sliceTo } from "../shaders/trace/slice";
import { Evidence } from "./evidence";
import { decimal, hintOn } from "./wording";

const ID = "PG-srgb-twice";
const PIXELS_TO_TRY = 3;

/** A file that the program has decoded. Its colors are sRGB, as those of nearly all PNG and JPEG files are. */
export interface LoadedPicture {
  width: number;
  height: number;
  /** As the program got them, with any number of channels. */
  samples: Uint8Array;
}

const isSrgb = ({ name }: Format) => name.includes("_SRGB");
const respelled = ({ name }: Format, from: string, to: string) => `\`${name.replace(from, to)}\``;

/** The format that encodes what the draw writes at a location on its way to the picture, if any does. */
function encoderOf({ screen }: Scene, transfers: LoggedTransfer[], draw: SceneDraw, location: number) {
  let plane = attachmentsOf(draw).colors[location];
  let encoder = draw.target.colors[location]?.format;
  for (const later of transfers) {
    if (!plane || plane === screen) break;
    if (later.step < draw.step || !planesIn(later.from).includes(plane)) continue;
    [plane] = planesIn(later.to);
    // A copy moves the bytes as they are, and a resolve stays within one format.
    if (later.kind === "blit") encoder = later.to.image.format;
  }
  return plane === screen && encoder && isSrgb(encoder) ? encoder : undefined;
}

const again = ({ span }: SceneDraw, encoder: Format) =>
  `The colors of the draw on line ${span.line} reach the picture as \`${encoder.name}\`, which encodes once more. So the picture is too pale: a gray that should be ${toSrgbByte(0.2)} of 255 becomes ${toSrgbByte(toSrgbByte(0.2) / 255)}.`;

const encodes = ({ op, operands }: Event) => op === "Pow" && operands[1].scalars.slice(0, 3).every(isEncoding);

/** The `pow` whose result the shader really writes: a flag may skip it, or a later line undo it. */
function encodingIn(evidence: Evidence, draw: SceneDraw, location: number): Finding | undefined {
  const name = draw.fragment?.shader.outputs.find((output) => output.location === location)?.name ?? "";
  for (let n = 0; n < PIXELS_TO_TRY; n++) {
    const from = draw.start + Math.floor((n * (draw.end - draw.start)) / PIXELS_TO_TRY);
    const trace = evidence.plausibleTrace(draw, evidence.drawnFrom(draw, from));
    const store = trace && lastStore(trace, name);
    if (!store || trace.discard) continue;
    const slice = sliceTo(trace, store.visit);
    const power = findIn(slice, encodes);
    if (!power) continue;
    const brightest = (scalars: number[]) => Math.max(...scalars.slice(0, 3));
    const written = trace.visits.flatMap(({ results }) => results).findLast((each) => each.name === name);
    const powers = slice.flatMap(({ events }) => events.filter(encodes));
    const base = Math.max(...powers.map(({ operands }) => brightest(operands[0].scalars)));
    const result = Math.max(...powers.map(({ value }) => brightest(value.scalars)));
    if (!written || Math.abs(result - base) < 0.02) continue;
    const color = brightest(written.scalars);
    return Math.abs(color - result) < Math.abs(color - base) ? power : undefined;
  }
  return undefined;
}

function byShader(evidence: Evidence, draw: SceneDraw, location: number, encoder: Format): Problem | undefined {
  const power = encodingIn(evidence, draw, location);
  if (!power) return undefined;
  const exponent = decimal(1 / power.operands[1].scalars[0], 3);
  return hintOn(
    wholeLine(power.visit.line),
    ID,
    `This encodes the color for the screen, with a power of 1/${exponent}. ${again(draw, encoder)}`,
    `Write linear colors and leave the encoding to the format, or keep this line and use ${respelled(encoder, "_SRGB", "_UNORM")}.`,
  );
}

/** Why the bytes that the view shows are known to be sRGB. */
function knownAsSrgb(evidence: Evidence, draw: SceneDraw, view: ImageView, pictures: readonly LoadedPicture[]) {
  const { image } = view;
  if (isSrgb(image.format)) return `was created as \`${image.format.name}\``;
  const sized = pictures.filter(({ width, height }) => width === image.width && height === image.height);
  const plane = planeOf(image, "color", 0, view.baseLayer);
  const bytes = sized.length > 0 ? evidence.knownTexels(draw, plane)?.bytes : undefined;
  const isUploaded = ({ samples, width, height }: LoadedPicture) =>
    [0.3, 0.5, 0.7].every((part) => {
      const texel = Math.floor(height * part) * width + Math.floor(width * part);
      // Green stands second, whichever way round red and blue are.
      return samples[(texel * samples.length) / (width * height) + 1] === bytes?.[texel * plane.layout.bytes + 1];
    });
  return sized.some(isUploaded) ? "holds the bytes of a picture file, which are sRGB" : undefined;
}

function byTexture(
  evidence: Evidence,
  draw: SceneDraw,
  flow: ColorFlow,
  encoder: Format,
  pictures: readonly LoadedPicture[],
) {
  for (const { slot, line } of flow.shownTextures) {
    const view = draw.fragment && descriptorAt(draw.fragment.bindings, slot)?.view;
    if (!view || !/^VK_FORMAT_(R8G8B8|B8G8R8)(A8)?_UNORM$/.test(view.format.name)) continue;
    const why = knownAsSrgb(evidence, draw, view, pictures);
    if (!why) continue;
    return hintOn(
      line === undefined ? draw.span : wholeLine(line),
      ID,
      `The texture ${view.image.name} ${why}, but it is sampled as \`${view.format.name}\`, which decodes nothing. ${again(draw, encoder)}`,
      `Use ${respelled(view.format, "_UNORM", "_SRGB")} for ${isSrgb(view.image.format) ? "the texture's view" : "the texture's image and its view"}.`,
    );
  }
  return undefined;
}

/** At most one for each fragment shader. */
export function doubleSrgbHints(scene: Scene, draws: SceneDraw[], pictures: readonly LoadedPicture[]): Problem[] {
  const evidence = new Evidence(scene);
  const transfers = scene.operations.filter((operation) => "from" in operation);
  const hints = new Map<string, Problem | undefined>();
  for (const draw of draws) {
    const shader = draw.fragment?.shader;
    for (let location = 0; shader && location < draw.target.colors.length && !hints.get(shader.key); location++) {
      const encoder = encoderOf(scene, transfers, draw, location);
      if (!encoder) continue;
      const flow = colorFlowOf(shader, location);
      // Each draw has its own textures, but one trace of a shader is enough.
      const isTraced = flow.mayEncode && !hints.has(shader.key);
      const hint = isTraced ? byShader(evidence, draw, location, encoder) : undefined;
      hints.set(shader.key, hint ?? byTexture(evidence, draw, flow, encoder, pictures));
    }
  }
  return [...hints.values()].filter((hint) => hint !== undefined);
}
