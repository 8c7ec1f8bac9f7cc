// The door to traces: a request in, and what the editor shows out.
import { GpuError, OverBudget } from "../../gpu/budget";
import { exactTextures } from "../../gpu/fragments/textures";
import { drawOf, numberOf } from "../../gpu/geometry/inspect";
import { type Scene, type SceneDraw, verdictOf } from "../../gpu/geometry/scene";
import { topologyOf } from "../../gpu/geometry/topology";
import { ShaderError } from "../../shaders/error";
import { GIVEN_SHADERS } from "../../shaders/givenSources";
import type { Shader } from "../../shaders/reflection";
import type { ShaderTrace } from "../../shaders/trace/notes";
import { givenShaderOf } from "../../shaders/trace/tracer";
import type { TraceRequest } from "./request";
import { readsOwnStores, traceFragment, traceInvocation, traceVertex } from "./trace";

export interface TraceAnswer {
  /** "Pixel (3, 4) of triangle #2". */
  title: string;
  /** Absent where `remark` says why. */
  trace?: ShaderTrace;
  /** The files, by the index in the trace's lines. */
  paths: readonly string[];
  remark?: string;
}

interface Job {
  title: string;
  shader?: Shader;
  run?(): ShaderTrace | undefined;
  /** Why it would have no trace. */
  otherwise: string;
}

const GONE = "The program as it is now has no such work in this frame.";

const drawsOf = (scene: Scene): SceneDraw[] => scene.operations.filter((operation) => operation.kind === "draw");

function pixelJob(scene: Scene, { x, y, primitive }: TraceRequest & { kind: "pixel" }): Job {
  const draw = drawOf(drawsOf(scene), primitive);
  if (!draw) return { title: `Pixel (${x}, ${y})`, otherwise: GONE };
  const { kind } = topologyOf(draw.state);
  const title = `Pixel (${x}, ${y}) of ${kind} #${numberOf(draw, primitive)}`;
  if (!draw.fragment) return { title, otherwise: "The draw has no fragment shader." };
  const why = verdictOf(scene, primitive) === "drawn" ? "makes no fragment at this pixel" : "is not drawn";
  return {
    title,
    shader: draw.fragment.shader,
    run: () => traceFragment(scene, draw, primitive, { x, y }, exactTextures(scene)),
    otherwise: `The ${kind} ${why}, so the fragment shader does not run.`,
  };
}

function vertexJob(scene: Scene, { step, drawIndex, vertexIndex, instance }: TraceRequest & { kind: "vertex" }): Job {
  const draw = drawsOf(scene).find((each) => each.step === step && (each.drawIndex ?? 0) === (drawIndex ?? 0));
  const title = `Vertex ${vertexIndex}${instance > 0 || (draw?.instanceCount ?? 1) > 1 ? ` of instance ${instance}` : ""}`;
  if (!draw || instance < draw.firstInstance || instance >= draw.firstInstance + draw.instanceCount) {
    return { title, otherwise: GONE };
  }
  const run = () => traceVertex(scene, draw, vertexIndex, instance, exactTextures(scene));
  return { title, shader: draw.source.vertex.shader, run, otherwise: GONE };
}

function invocationJob(scene: Scene, { step, id }: TraceRequest & { kind: "invocation" }): Job {
  const title = `Invocation (${id.join(", ")})`;
  const operation = scene.operations.find((each) => each.step === step);
  if (operation?.kind !== "computed" || !operation.dispatch) return { title, otherwise: GONE };
  const run = () => traceInvocation(scene, operation, id);
  return { title, shader: operation.dispatch.stage.shader, run, otherwise: "The dispatch has no such invocation." };
}

function jobOf(scene: Scene, request: TraceRequest): Job {
  if (request.kind === "pixel") return pixelJob(scene, request);
  return request.kind === "vertex" ? vertexJob(scene, request) : invocationJob(scene, request);
}

/** `paths` are those of the run that made the scene. */
export function answerTrace(scene: Scene, paths: readonly string[], request: TraceRequest): TraceAnswer {
  const { title, shader, run, otherwise } = jobOf(scene, request);
  const without = (remark: string) => ({ title, paths, remark });
  if (!shader || !run) return without(otherwise);
  const given = givenShaderOf(shader);
  if (!given && shader.line === undefined) {
    return without("This shader came as SPIR-V, so it has no lines. Put its GLSL into the project in its place.");
  }
  try {
    const trace = run();
    if (!trace) return without(otherwise);
    const isAlone = shader.stage !== "compute" && readsOwnStores(shader);
    const remark = isAlone ? "It ran alone here, so it does not see what the rest of its draw stores." : undefined;
    return { title, trace, paths: given ? [GIVEN_SHADERS[given].path] : paths, remark };
  } catch (error) {
    if (error instanceof OverBudget) return without("The workgroups before it take too long to run again.");
    if (error instanceof ShaderError || error instanceof GpuError) return without(error.message);
    throw error;
  }
}
