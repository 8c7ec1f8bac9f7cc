// Finds the draws that leave nothing in the finished picture.
import { FATE } from "../gpu/fragments/fate";
import { anyColorMaskOf, testsStencil } from "../gpu/fragments/fragmentState";
import { callSite, countOf, drawsUpTo, type Scene, type SceneDraw } from "../gpu/geometry/scene";
import { writesMemory } from "../gpu/shading/descriptors";
import type { Problem } from "../problem";
import { Evidence } from "./evidence";
import { erasedCause, fragmentCause } from "./fragmentCauses";
import { geometryCause } from "./geometryCauses";
import {
  colorMaskCause,
  coverageCause,
  PRIMITIVES_TO_SEARCH,
  sampleMaskCause,
  unusedTargetCause,
  windowCause,
} from "./pixelCauses";
import { faultOf, hasStencilOps } from "./preparation";
import { type Prospect, prospectsOf } from "./prospects";
import type { Cause } from "./wording";

/** All draws that one call in the program's text made in the shown frame. */
interface Call {
  all: SceneDraw[];
  /** Those that no later clear erases; where there are none, all. */
  judged: SceneDraw[];
}

const NO_PROSPECT: Prospect = { changes: 0, wanted: 0, leavesTrace: false };

class BlankFinder {
  private readonly prospects: Map<SceneDraw, Prospect>;
  private readonly evidence: Evidence;

  constructor(private readonly scene: Scene) {
    this.prospects = prospectsOf(scene);
    this.evidence = new Evidence(scene);
  }

  prospect(draw: SceneDraw): Prospect {
    return this.prospects.get(draw) ?? NO_PROSPECT;
  }

  /** The calls of which no judged draw changes anything. */
  blankAmong(calls: Call[]): Set<Call> {
    const { evidence } = this;
    const candidatesOf = (call: Call) => call.judged.filter(this.mayShow);
    const suspects = calls.filter((call) => {
      const candidates = candidatesOf(call);
      return candidates.length === 0 || !evidence.showsInSample(candidates, this.shows);
    });
    const open = new Set(suspects.flatMap((call) => candidatesOf(call).slice(0, 1)).map(callSite));
    evidence.rasterize(suspects.flatMap(candidatesOf), (draw, fates) => {
      return this.shows(draw, fates) && open.delete(callSite(draw)) && open.size === 0;
    });
    const isBlank = (draw: SceneDraw) => {
      const outcome = evidence.outcomes.get(draw);
      return !this.mayShow(draw) || (outcome !== undefined && !this.shows(draw, outcome.fates));
    };
    return new Set(suspects.filter((call) => call.judged.every(isBlank)));
  }

  explain(draw: SceneDraw): Cause | undefined {
    const { scene, evidence } = this;
    if (draw.start === draw.end || draw.state.rasterizerDiscardEnable) return geometryCause(evidence, draw);
    const window = windowCause(draw);
    if (window) return window;
    if (countOf(draw, "drawn") === 0) return geometryCause(evidence, draw);
    if (this.prospect(draw).changes === 0) return this.writesNothing(draw);
    const masked = sampleMaskCause(draw);
    if (masked) return masked;
    const outcome = evidence.outcomes.get(draw);
    const colorless = !(anyColorMaskOf(draw) & 7);
    if (outcome && colorless && outcome.fates & FATE.passed) return this.writesNothing(draw);
    if (outcome?.fates) {
      const witness = evidence.witness(draw, outcome.witness);
      const unprepared = colorless && hasStencilOps(draw) ? this.unprepared(draw) : undefined;
      return unprepared ?? (witness && fragmentCause(evidence, outcome.fates, witness));
    }
    const cost = Math.min(draw.end - draw.start, PRIMITIVES_TO_SEARCH) * scene.height;
    return evidence.explaining.allows(() => evidence.explaining.spend(cost)) ? coverageCause(scene, draw) : undefined;
  }

  private writesNothing(draw: SceneDraw): Cause {
    if (anyColorMaskOf(draw) & 7) return unusedTargetCause(this.scene, draw);
    return this.unprepared(draw) ?? colorMaskCause(draw);
  }

  /** A draw without color is there for the stencil or the depth that a later one reads. */
  private unprepared(draw: SceneDraw): Cause | undefined {
    const { wanted } = this.prospect(draw);
    const forStencil = wanted & FATE.stencil && (hasStencilOps(draw) || !(wanted & FATE.depth));
    const value = forStencil ? "stencil" : wanted & FATE.depth && !testsStencil(draw) ? "depth" : undefined;
    const fault = value && faultOf(this.evidence, draw, value);
    if (!fault) return undefined;
    const message = `it writes no color, and a later command reads the ${value}, but ${fault.message}.`;
    return { id: `${value}-write`, message, fix: fault.fix.replace("that draw", "this draw") };
  }

  /** False where the draw's state and verdicts alone prove it blank. */
  private readonly mayShow = (draw: SceneDraw) =>
    draw.bounds.width > 0 && this.prospect(draw).changes !== 0 && !sampleMaskCause(draw);

  private readonly shows = (draw: SceneDraw, fates: number) => (fates & this.prospect(draw).changes) !== 0;
}

function callsOf(scene: Scene, finder: BlankFinder): Call[] {
  const sites = new Map<string, SceneDraw[]>();
  for (const draw of drawsUpTo(scene)) {
    const site = callSite(draw);
    if (!sites.get(site)?.push(draw)) sites.set(site, [draw]);
  }
  const stores = (draw: SceneDraw) => writesMemory(draw.fragment?.shader) || writesMemory(draw.source.vertex.shader);
  return [...sites.values()]
    .filter((all) => !all.some(stores))
    .map((all) => {
      const surviving = all.filter((draw) => !finder.prospect(draw).erasedBy);
      return { all, judged: surviving.length > 0 ? surviving : all };
    });
}

/** A warning for each draw call that leaves nothing. A call in a loop gets one only if it never does. */
export function explainBlankDraws(scene: Scene): Problem[] {
  const finder = new BlankFinder(scene);
  const calls = callsOf(scene, finder);
  const blank = finder.blankAmong(calls);
  const isErased = ({ judged }: Call) =>
    judged.every((draw) => finder.prospect(draw).erasedBy && !finder.prospect(draw).leavesTrace);
  const endsBlank = calls.every((call) => blank.has(call) || isErased(call));
  // A snippet presents nothing, so its submissions stand for frames, and each may clear the one before.
  const isMistake = (draw: SceneDraw) => {
    const { erasedBy } = finder.prospect(draw);
    return endsBlank || !erasedBy || scene.shown !== "given" || erasedBy.batch === draw.batch;
  };

  const found = new Map<string, { call: Call; cause: Cause }>();
  for (const call of calls) {
    const { erasedBy } = finder.prospect(call.judged[0]);
    let cause = blank.has(call) ? finder.explain(call.judged[0]) : undefined;
    if (cause) {
      if (call.judged.length < call.all.length && !cause.stale && !call.all.every(isMistake)) continue;
      cause = { ...cause, message: `This draw changes no pixel: ${cause.message}` };
    } else if (erasedBy && isErased(call) && call.all.every(isMistake)) cause = erasedCause(erasedBy);
    if (cause) found.set(callSite(call.all[0]), { call, cause });
  }

  // One mistake gets one warning.
  for (const [site, { cause }] of found) {
    if (cause.explains) found.delete(callSite(cause.explains));
    if (cause.follows && found.has(callSite(cause.follows))) found.delete(site);
  }
  return [...found.values()].map(({ call: { judged }, cause: { id, message, fix } }) => ({
    id: `PG-blank-${id}`,
    severity: "warning",
    span: judged[0].span,
    message,
    fix,
    count: judged.length,
  }));
}
