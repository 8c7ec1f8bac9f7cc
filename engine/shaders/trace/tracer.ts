// The door to tracing: the CPU's runner, on the shader's program with notes in it.
import { Runner, standIn } from "../cpu/runner";
import { ShaderError } from "../error";
import { GIVEN_CODE_WITH_LINES } from "../generated/givenWithLines";
import { codeIn, givenCode } from "../given";
import { GIVEN_SHADERS, type GivenShader } from "../givenSources";
import { watchedProgramOf } from "../lower/lower";
import type { Shader } from "../reflection";
import { readModule, shaderOf } from "../shader";
import { Annotator } from "./annotator";
import type { Note, ShaderTrace } from "./notes";
import { Recorder, TooLong } from "./recorder";

const GIVEN_NAMES = Object.keys(GIVEN_SHADERS) as GivenShader[];

/** A given shader is no file of the project, so its trace has that file's own lines. */
export const givenShaderOf = ({ module }: Shader): GivenShader | undefined =>
  GIVEN_NAMES.find((name) => readModule(givenCode(name)).key === module.key);

export function withLines(shader: Shader): Shader {
  const given = givenShaderOf(shader);
  return (given && shaderOf(readModule(codeIn(GIVEN_CODE_WITH_LINES[given])), "main", shader.stage)) ?? shader;
}

class FollowingRunner extends Runner {
  /** Asked before each run, until it names a lane. */
  choose?: (count: number) => number;
  lane = -1;

  override run(count: number): void {
    this.lane = this.choose?.(count) ?? -1;
    if (this.lane >= 0) this.choose = undefined;
    super.run(count);
  }
}

export interface Tracing {
  /** Takes the real shader's place, wherever that would be run. */
  shader: Shader;
  /** In the next run, follows this lane, or else the first that is no helper. */
  follow(lane?: number): void;
}

/** Undefined where `run` never got to the invocation. Throws a ShaderError where the shader is too large to trace. */
export function traceShader(real: Shader, run: (tracing: Tracing) => void): ShaderTrace | undefined {
  const recorder = new Recorder();
  let ran = false;
  const annotator = new Annotator((note: Note) => (columns, lanes, count) => {
    const { lane } = runner;
    const at = lanes.indexOf(lane);
    if (at < 0 || at >= count) return;
    const words = columns.map((column) => column[lane]);
    ran = true;
    recorder.hear(note, words);
  });
  const runner = new FollowingRunner(real, watchedProgramOf(withLines(real), annotator));
  const follow = (lane?: number) => {
    runner.choose = (count) => lane ?? runner.helper.subarray(0, count).indexOf(0);
  };
  try {
    run({ shader: standIn(real, runner), follow });
  } catch (error) {
    if (!(error instanceof TooLong || (error instanceof ShaderError && ran))) throw error;
    return recorder.finish(annotator.lines, true);
  }
  return ran ? recorder.finish(annotator.lines, false) : undefined;
}
