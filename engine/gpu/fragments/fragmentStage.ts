// Gathers fragments into the lanes of the shader, and takes them through the per-fragment operations in their order.
import type { Column, ShaderRunner } from "../../shaders/cpu/types";
import type { BuiltIn } from "../../shaders/reflection";
import { OPERATIONS_PER_UNIT } from "../budget";
import { clamp } from "../geometry/clip";
import type { Geometry, SceneDraw } from "../geometry/scene";
import { saturate } from "../images/numbers";
import { boundRunner, type Images } from "../shading/bind";
import { attachmentsOf } from "../targets";
import { ColorTarget } from "./colorTarget";
import { DepthStencil } from "./depthStencil";
import { FATE } from "./fate";
import { allSamples, NUDGE, shadesEachSample, testsAlpha, testsEarly } from "./fragmentState";
import { Interpolator } from "./interpolator";
import { CENTER, type SamplePosition, samplePositions } from "./scan";

const MAX_LANES = 1024;
const MAX_SAMPLES = 4;

// One stage is at work at a time, and it leaves no lane waiting.
const xs = new Int32Array(MAX_LANES);
const ys = new Int32Array(MAX_LANES);
const coverages = new Uint8Array(MAX_LANES);
const fronts = new Uint8Array(MAX_LANES);
const depths = new Float32Array(MAX_LANES * MAX_SAMPLES);
const quad = new Uint8Array(4);

const columnOf = (ports: ShaderRunner["inputs"], builtIn?: BuiltIn, component = 0, location = -1): Column | undefined =>
  ports.find((port) => port.builtIn === builtIn && port.component === component && port.location === location)?.column;

export class FragmentStage {
  /** The FATE flags of all fragments since it was last set to 0. */
  fate = 0;
  /** Of the latest fragment. */
  depth = 0;
  alpha = 1;
  front = 1;
  readonly needsQuads: boolean;
  readonly interpolator: Interpolator;
  private readonly runner?: ShaderRunner;
  private readonly tests: DepthStencil;
  private readonly targets: ColorTarget[];
  private readonly positions: SamplePosition[];
  private readonly allowed: number;
  private readonly early: boolean;
  private readonly eachSample: boolean;
  private readonly alphaToCoverage: boolean;
  private readonly capacity: number;
  private readonly builtIns: Partial<
    Record<"id" | "x" | "y" | "maskIn" | "helper" | "depth" | "mask" | "alpha", Column>
  >;
  private count = 0;

  constructor(
    geometry: Geometry,
    private readonly draw: SceneDraw,
    private readonly images: Images,
  ) {
    const { fragment } = draw;
    const runner = fragment && boundRunner(fragment.shader, fragment.bindings, images);
    const { inputs = [], outputs = [] } = runner ?? {};
    this.runner = runner;
    this.needsQuads = runner?.needsQuads ?? false;
    this.capacity = Math.min(runner?.lanes ?? MAX_LANES, MAX_LANES);
    this.interpolator = new Interpolator(geometry, draw, inputs);
    this.tests = new DepthStencil(draw, images.store);
    this.targets = ColorTarget.allOf(draw, outputs, images.store);
    this.positions = samplePositions(attachmentsOf(draw).samples);
    this.allowed = draw.state.sampleMask & allSamples(draw);
    this.early = testsEarly(draw);
    this.eachSample = shadesEachSample(draw);
    this.alphaToCoverage = testsAlpha(draw);
    this.builtIns = {
      id: columnOf(inputs, "SampleId"),
      x: columnOf(inputs, "SamplePosition"),
      y: columnOf(inputs, "SamplePosition", 1),
      maskIn: columnOf(inputs, "SampleMask"),
      helper: columnOf(inputs, "HelperInvocation"),
      depth: columnOf(outputs, "FragDepth"),
      mask: columnOf(outputs, "SampleMask"),
      alpha: columnOf(outputs, undefined, 3, 0),
    };
  }

  /** `coverage` has a bit for each sample that the current piece covers. */
  pixel(x: number, y: number, coverage: number): void {
    const left = this.admit(x, y, coverage);
    if (!left || !this.runner) return;
    if (!this.eachSample) this.add(x, y, left, -1);
    else for (let sample = 0; left >> sample; sample++) if (left & (1 << sample)) this.add(x, y, 1 << sample, sample);
  }

  /** `coverage` is that of four pixels, from (x, y) on. */
  quad(x: number, y: number, coverage: Uint8Array): void {
    let any = 0;
    for (let i = 0; i < 4; i++) any |= quad[i] = coverage[i] && this.admit(x + (i & 1), y + (i >> 1), coverage[i]);
    for (let sample = 0; any >> sample; sample++) {
      const mask = this.eachSample ? 1 << sample : any;
      if (!(any & mask)) continue;
      for (let i = 0; i < 4; i++) this.add(x + (i & 1), y + (i >> 1), quad[i] & mask, this.eachSample ? sample : -1);
      if (!this.eachSample) return;
    }
  }

  /** Finishes the fragments that wait in lanes. */
  flush(): void {
    const { runner, count, targets, builtIns } = this;
    if (!runner || count === 0) return;
    this.count = 0;
    const before = runner.work;
    runner.run(count);
    for (let lane = 0; lane < count; lane++) {
      let coverage = coverages[lane];
      if (!coverage) continue;
      this.alpha = builtIns.alpha ? builtIns.alpha.float[lane] : 0;
      coverage = runner.discarded[lane] ? 0 : coverage & this.shaderMask(lane);
      if (!coverage) this.fate |= runner.discarded[lane] ? FATE.discarded : FATE.noCoverage;
      else if (!this.early) coverage = this.testLate(lane, coverage);
      if (!coverage) continue;
      this.fate |= FATE.passed;
      for (let i = 0; i < targets.length; i++) this.fate |= targets[i].write(lane, xs[lane], ys[lane], coverage);
    }
    this.images.store.budget.spend((runner.work - before) / OPERATIONS_PER_UNIT);
  }

  /** What comes before the shader. Returns the samples that are left. */
  private admit(x: number, y: number, coverage: number): number {
    let left = coverage & this.allowed;
    if (!left) this.fate |= FATE.noCoverage;
    if (!this.early) return left;
    for (let sample = 0; left >> sample; sample++) {
      if (!(left & (1 << sample))) continue;
      const position = this.positions[sample];
      this.depth = this.interpolator.depthAt(x + position.x, y + position.y);
      const fate = this.tests.test(x, y, sample, this.depth, this.front);
      // With a shader, it has passed only once that has kept it.
      this.fate |= this.runner ? fate & ~FATE.passed : fate;
      if (!(fate & FATE.passed)) left &= ~(1 << sample);
    }
    return left;
  }

  /** `sample` is -1 where the shader runs once for the pixel. */
  private add(x: number, y: number, coverage: number, sample: number): void {
    const { interpolator, positions, builtIns } = this;
    const lane = this.count++;
    const position = sample < 0 ? CENTER : positions[sample];
    xs[lane] = x;
    ys[lane] = y;
    coverages[lane] = coverage;
    fronts[lane] = this.front;
    const partly = interpolator.hasCentroid && coverage > 0 && coverage + 1 < 1 << positions.length;
    interpolator.fill(lane, x, y, position, partly ? positions[31 - Math.clz32(coverage & -coverage)] : position);
    for (let s = 0; !this.early && s < positions.length; s++) {
      depths[lane * MAX_SAMPLES + s] = interpolator.depthAt(x + positions[s].x, y + positions[s].y);
    }
    if (this.runner) this.runner.helper[lane] = coverage ? 0 : 1;
    if (builtIns.id) builtIns.id.int[lane] = Math.max(sample, 0);
    if (builtIns.x) builtIns.x.float[lane] = position.x;
    if (builtIns.y) builtIns.y.float[lane] = position.y;
    if (builtIns.maskIn) builtIns.maskIn.int[lane] = coverage;
    if (builtIns.helper) builtIns.helper.int[lane] = coverage ? 0 : 1;
    if (this.count === this.capacity) this.flush();
  }

  /** The samples that gl_SampleMask and alpha to coverage keep. Sample s of n stays where alpha is above s / n. */
  private shaderMask(lane: number): number {
    const written = this.builtIns.mask ? this.builtIns.mask.int[lane] : -1;
    if (!this.alphaToCoverage) return written;
    const alpha = saturate(this.alpha - NUDGE);
    const { length } = this.positions;
    return written & ((1 << (length === 1 ? Math.ceil(alpha - 0.5) : Math.ceil(alpha * length))) - 1);
  }

  private testLate(lane: number, coverage: number): number {
    const written = this.builtIns.depth?.float[lane];
    let left = coverage;
    for (let sample = 0; coverage >> sample; sample++) {
      if (!(coverage & (1 << sample))) continue;
      this.depth = written === undefined ? depths[lane * MAX_SAMPLES + sample] : this.clampDepth(written);
      const fate = this.tests.test(xs[lane], ys[lane], sample, this.depth, fronts[lane]);
      this.fate |= fate;
      if (!(fate & FATE.passed)) left &= ~(1 << sample);
    }
    return left;
  }

  private clampDepth(depth: number): number {
    const { depthClampEnable, viewport } = this.draw.state;
    const [near, far] = [viewport.minDepth, viewport.maxDepth];
    return Math.fround(saturate(depthClampEnable ? clamp(depth, Math.min(near, far), Math.max(near, far)) : depth));
  }
}
