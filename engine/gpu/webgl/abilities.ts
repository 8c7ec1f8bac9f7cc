// What this browser's WebGL can do exactly. The CPU does the rest.
import { floorOf } from "../fragments/colorTarget";
import { allSamples, blendOf, colorMaskOf, shadesEachSample, testsAlpha } from "../fragments/fragmentState";
import type { Scene, SceneDraw, SceneOperation } from "../geometry/scene";
import type { LoggedTransfer } from "../log/entries";
import type { Image, Plane } from "../resources";
import { writesMemory } from "../shading/descriptors";
import { attachmentsOf } from "../targets";
import { equal, fragmentStateOf, shadesAlike } from "./batches";
import { glFormatOf } from "./glFormats";
import { featuresOf, needsTint } from "./glState";
import { hasIntersections, testsSampleDepths } from "./intersections";
import { hasExactSampleDepths, isCoarse } from "./precision";
import type { Programs } from "./programs";

/** WebGL's longest stride of a vertex, in floats. */
const MAX_CORNER_SIZE = 63;

export class Abilities {
  readonly isCoarse: boolean;
  private readonly maxSize: number;
  private readonly maxLayers: number;
  private readonly maxBlockSize: number;
  private readonly answers = new Map<string, boolean>();
  private latest?: { draw: SceneDraw; answer: boolean };

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly programs: Programs,
  ) {
    this.isCoarse = isCoarse(gl);
    this.maxSize = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    this.maxLayers = gl.getParameter(gl.MAX_ARRAY_TEXTURE_LAYERS);
    this.maxBlockSize = gl.getParameter(gl.MAX_UNIFORM_BLOCK_SIZE);
  }

  canLoad({ image, aspect }: Plane): boolean {
    return aspect === "color" && image.samples === 1 && this.fits(image);
  }

  readonly canDrawInto = ({ image }: Plane): boolean => {
    const { exact, extension, internal } = glFormatOf(image);
    if (!exact || !this.fits(image) || !this.has(extension)) return false;
    const { gl } = this;
    const counts = () => gl.getInternalformatParameter(gl.RENDERBUFFER, gl[internal] as GLenum, gl.SAMPLES);
    return image.samples === 1 || (image.layers === 1 && this.once(internal, () => counts()?.includes(image.samples)));
  };

  /** Whether this GPU would put the lines where the scene's surfaces meet at other samples. */
  misplacesIntersections(scene: Scene): boolean {
    if (!this.isCoarse || !scene.operations.some(testsSampleDepths)) return false;
    return !this.once("sample depths", () => hasExactSampleDepths(this.gl)) && hasIntersections(scene);
  }

  canRun(operation: SceneOperation): boolean {
    if (operation.kind === "computed") return true;
    if (operation.kind === "draw") {
      if (!this.latest || !shadesAlike(this.latest.draw, operation))
        this.latest = { draw: operation, answer: this.canDraw(operation) };
      return this.latest.answer;
    }
    if (!operation.writes.every(this.canDrawInto)) return false;
    if (operation.kind !== "clear") return this.canTransfer(operation);
    const { target } = operation;
    return !target.format || target.format.name === target.image.format.name;
  }

  private canTransfer({ kind, from, to, reads, inputs }: LoggedTransfer): boolean {
    const sources = [...reads, ...inputs];
    if (from.aspects[0] !== "color" || !sources.every(this.canDrawInto)) return false;
    if (from.image === to.image && from.level === to.level) return false;
    if (kind === "blit") return true;
    if (kind === "resolve" && inputs.length === 0) return false;
    return from.image.format.name === to.image.format.name && to.image.samples === 1;
  }

  private canDraw(draw: SceneDraw): boolean {
    const { all, depth, stencil, size, samples } = attachmentsOf(draw);
    const shader = draw.fragment?.shader;
    if (draw.cornerSize > MAX_CORNER_SIZE || writesMemory(shader)) return false;
    if (!all.every((plane) => this.canDrawInto(plane) && plane.width === size.width && plane.height === size.height))
      return false;
    if (depth && stencil && depth.image !== stencil.image) return false;
    if (draw.target.colors.some((view) => view && view.format.name !== view.image.format.name)) return false;
    // WebGL cannot read a texture while any part of it is attached.
    const read = [...draw.reads, ...draw.inputs];
    if (read.some(({ image }) => !this.fits(image) || all.some((plane) => plane.image === image))) return false;
    if (shader?.earlyFragmentTests && shader.discards) return false;
    if (draw.state.depthClampEnable && shader?.builtInOutputs.includes("FragDepth")) return false;
    const masked = (draw.state.sampleMask & allSamples(draw)) !== allSamples(draw);
    const centroid = shader?.inputs.some(({ sampling }) => sampling === "centroid");
    if (samples > 1 && (masked || centroid || testsAlpha(draw) || shadesEachSample(draw))) return false;
    if (!this.canBlend(draw)) return false;
    const program = this.programs.of(draw.fragment, featuresOf(draw, fragmentStateOf(draw, true)));
    return program?.source.blocks.every((block) => block.size <= this.maxBlockSize) ?? false;
  }

  private canBlend(draw: SceneDraw): boolean {
    const state = fragmentStateOf(draw, true);
    const factors = Object.values(state.blend?.equation ?? {}).join();
    if (factors.includes("SRC1")) return false;
    if (needsTint(state) && state.written.lastIndexOf(true) !== 0) return false;
    return attachmentsOf(draw).colors.every((plane, location) => {
      if (!plane || !state.written[location]) return true;
      const { blendEnable, blendEquation } = blendOf(draw, location);
      if (colorMaskOf(draw, location) !== state.colorMask) return false;
      if (!equal(blendEnable ? blendEquation : undefined, state.blend?.equation)) return false;
      if (!blendEnable) return true;
      const clamps = floorOf(plane.layout) !== undefined;
      return this.has(glFormatOf(plane.image).blendExtension) && (clamps || !factors.includes("CONSTANT"));
    });
  }

  private fits({ width, height, layers }: Image): boolean {
    return Math.max(width, height) <= this.maxSize && layers <= this.maxLayers;
  }

  private has(extension?: string): boolean {
    return !extension || this.once(extension, () => this.gl.getExtension(extension) !== null);
  }

  private once(question: string, ask: () => boolean): boolean {
    if (!this.answers.has(question)) this.answers.set(question, ask());
    return this.answers.get(question) ?? false;
  }
}
