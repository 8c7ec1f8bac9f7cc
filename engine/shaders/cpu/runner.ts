// The door to running a shader on the CPU.
import { damaged } from "../error";
import { MAX_INVOCATIONS, MAX_STEPS, tooLarge } from "../limits";
import { programOf } from "../lower/lower";
import { Recent } from "../recent";
import type { Shader } from "../reflection";
import { contains, type Program, type RegisterPort, writesResource } from "../scalar/program";
import { Compiler } from "./control";
import { Machine, type Step } from "./machine";
import { Registers } from "./registers";
import type { ColumnPort, Resources, ShaderRunner } from "./types";
import { type Numbering, numberingOf } from "./workgroups";

/** Enough to make starting an operation cheap, and few enough to keep the columns in the cache. */
export const LANES = 128;

export class Runner implements ShaderRunner {
  readonly lanes: number;
  readonly inputs: ColumnPort[];
  readonly outputs: ColumnPort[];
  readonly needsQuads: boolean;
  readonly hasSideEffects: boolean;
  readonly helper: Uint8Array;
  readonly discarded: Uint8Array;
  private readonly machine: Machine;
  private readonly prologue: Step;
  private readonly body: Step;
  private readonly running: Int32Array;
  private readonly groupSize: number;
  private readonly numberings: Numbering[];
  /** How many lanes have the prologue's results. */
  private filled = 0;

  constructor(shader: Shader, program: Program) {
    const isCompute = shader.stage === "compute";
    const size = isCompute ? shader.workgroupSize.reduce((product, side) => product * side) : 4;
    if (size === 0) throw damaged("its workgroup is empty");
    if (size > MAX_INVOCATIONS) throw tooLarge("The shader's workgroup has", MAX_INVOCATIONS, "invocations");
    this.groupSize = size;
    const registers = new Registers(program, (most) => size * Math.max(1, Math.floor(Math.min(LANES, most) / size)));
    this.lanes = registers.lanes;
    const withColumn = ({ port, register }: RegisterPort) => ({ ...port, column: registers.column(register) });
    this.inputs = program.inputs.map(withColumn);
    this.outputs = program.outputs.map(withColumn);
    this.numberings = isCompute ? this.inputs.map((port) => numberingOf(port, shader.workgroupSize)) : [];
    this.needsQuads = contains(program.body, ({ kind }) => kind === "derivative");
    this.hasSideEffects = contains(program.body, writesResource);

    const machine = new Machine(registers, this.needsQuads, program.sharedWords);
    machine.shared = new Int32Array((this.lanes / size) * program.sharedWords);
    machine.sharedStart.set(machine.sharedStart.map((_, lane) => Math.floor(lane / size) * program.sharedWords));
    this.machine = machine;
    this.helper = machine.helper;
    this.discarded = machine.discarded;
    this.running = machine.laneList();
    const compiler = new Compiler(machine);
    this.prologue = compiler.compile(program.prologue);
    this.body = compiler.compile(program.body);
  }

  get work() {
    return this.machine.work;
  }

  get outOfBounds() {
    return this.machine.outOfBounds;
  }

  bind(resources: Resources): void {
    this.machine.bind(resources);
    this.running[0] = this.helper[0] = this.discarded[0] = 0;
    this.prologue(1, this.running);
    this.filled = 1;
  }

  run(count: number): void {
    if (count === 0) return;
    const { machine, running, filled } = this;
    if (count > filled) {
      for (const column of machine.registers.uniforms) {
        for (let lane = filled; lane < count; lane++) column[lane] = column[0];
      }
      this.filled = count;
    }
    for (let lane = 0; lane < count; lane++) {
      running[lane] = lane;
      machine.waiting[lane] = machine.discarded[lane] = 0;
    }
    machine.count = count;
    machine.work += count;
    machine.deadline = machine.work + MAX_STEPS;
    this.body(count, running);
  }

  dispatch(groups: readonly [number, number, number], budget = Infinity, from = 0, to = Infinity): boolean {
    const { groupSize, machine } = this;
    const total = Math.min(to, groups[0] * groups[1] * groups[2]);
    for (let first = from; first < total; first += this.lanes / groupSize) {
      if (machine.work > budget) return false;
      const count = Math.min(this.lanes / groupSize, total - first);
      this.numberings.forEach(({ local, ofGroup }, n) => {
        const { int } = this.inputs[n].column;
        for (let group = 0; group < count; group++) {
          const base = ofGroup(groups, first + group);
          for (let index = 0; index < groupSize; index++) int[group * groupSize + index] = base + local[index];
        }
      });
      machine.shared.fill(0);
      machine.work += machine.shared.length >> 3;
      this.run(count * groupSize);
    }
    return true;
  }
}

const runners = new Recent<ShaderRunner>(32);
const standIns = new WeakMap<Shader, ShaderRunner>();

/** A copy of the shader, which `runner` runs. */
export function standIn(shader: Shader, runner: ShaderRunner): Shader {
  const copy = { ...shader };
  standIns.set(copy, runner);
  return copy;
}

/** The runner is shared by all who ask for an equal shader: `bind` it before each use. Throws a ShaderError. */
export const runnerOf = (shader: Shader): ShaderRunner =>
  standIns.get(shader) ?? runners.get(shader.key, () => new Runner(shader, programOf(shader, true)));
