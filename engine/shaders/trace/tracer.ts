// The door to tracing: the CPU's runner, on the shader's program with notes in it.
import { Runner, standIn } from "../cpu/runner";
import { ShaderError } from "../error";
import { GIVEN_CODE_WITH_LINES } from "../generated/givenWithLines";
import { codeIn, givenCode } from "../given";
import { GIVEN_SHADERS, type GivenShader } from "../givenSources";
import { watchedProgramOf } from "../lower/lower";
import { Recent } from "../recent";
import type { Shader } from "../reflection";
import { readModule, shaderOf } from "../shader";
import { Annotator } from "./annotator";
import type { ShaderTrace } from "./notes";
import { Recorder, TooLong } from "./recorder";

const GIVEN_NAMES = Object.keys(GIVEN_SHADERS) as GivenShader[];

/** A given shader is no file of the project, so its trace has that file's own lines. */
export const givenShaderOf = ({ module }: Shader): GivenShader | undefined =>
  GIVEN_NAMES.find((name) => readModule(givenCode(name)).key === module.key);

function withLines(shader: Shader): Shader {
  const given = givenShaderOf(shader);
  return (given && shaderOf(readModule(codeIn(GIVEN_CODE_WITH_LINES[given])), "main", shader.stage)) ?? shader;
}

/** Whom a runner's notes are about, and who hears them. */
interface Following {
  lane: number;
  /** Asked before each run, until it names a lane. */
  choose?: (count: number) => number;
  recorder?: Recorder;
}

class TracingRunner extends Runner {
  readonly lines: ReadonlySet<number>;

  constructor(
    shader: Shader,
    readonly following: Following,
  ) {
    const annotator = new Annotator((note) => (columns, lanes, count) => {
      const { lane, recorder } = following;
      const at = lanes.indexOf(lane);
      if (at >= 0 && at < count)
        recorder?.hear(
          note,
          columns.map((column) => column[lane]),
        );
    });
    super(shader, watchedProgramOf(withLines(shader), annotator));
    this.lines = annotator.lines;
  }

  override run(count: number): void {
    const { following } = this;
    following.lane = following.choose?.(count) ?? -1;
    if (following.lane >= 0) following.choose = undefined;
    super.run(count);
  }
}

const runners = new Recent<TracingRunner>(4);

export interface Tracing {
  /** Takes the real shader's place, wherever that would be run. */
  shader: Shader;
  /** In the next run, follows this lane, or else the first that is no helper. */
  follow(lane?: number): void;
}

/** Undefined where `run` never got to the invocation. Throws a ShaderError where the shader is too large to trace. */
export function traceShader(real: Shader, run: (tracing: Tracing) => void): ShaderTrace | undefined {
  const runner = runners.get(real.key, () => new TracingRunner(real, { lane: -1 }));
  const { following, helper, lines } = runner;
  const recorder = new Recorder();
  Object.assign(following, { lane: -1, choose: undefined, recorder });
  const follow = (lane?: number) => {
    following.choose = (count) => lane ?? helper.subarray(0, count).indexOf(0);
  };
  try {
    run({ shader: standIn(real, runner), follow });
    return recorder.notes > 0 ? recorder.finish(lines, false) : undefined;
  } catch (error) {
    if (recorder.notes === 0 || !(error instanceof TooLong || error instanceof ShaderError)) throw error;
    return recorder.finish(lines, true);
  } finally {
    following.recorder = undefined;
  }
}
