import type { Stage } from "../log/entries";
import { type Features, type ProgramSource, programSource, sourceKey } from "./programSource";

export interface Program {
  handle: WebGLProgram;
  source: ProgramSource;
  uniforms: Record<"size" | "tint" | "checking", WebGLUniformLocation | null>;
  views: (WebGLUniformLocation | null)[];
}

/** Beyond those of the current picture. */
const PROGRAMS_KEPT = 16;

/** Undefined where this GPU does not take the shaders, as with too many varyings. */
export function link(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram | undefined {
  const program = gl.createProgram();
  for (const [type, text] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) continue;
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  gl.deleteProgram(program);
}

export function activate(gl: WebGL2RenderingContext, program: WebGLProgram | null): void {
  // biome-ignore lint/correctness/useHookAtTopLevel: this is WebGL's method, and no hook
  gl.useProgram(program);
}

/** Compiles each shader once, and keeps the latest through edits. */
export class Programs {
  private readonly known = new Map<string, Program | undefined>();
  private readonly inUse = new Set<string>();

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Undefined where the CPU must paint instead. */
  of(stage: Stage | undefined, features: Features): Program | undefined {
    const key = sourceKey(stage, features);
    const program = this.known.has(key) ? this.known.get(key) : this.create(programSource(stage, features));
    this.known.delete(key);
    this.known.set(key, program);
    this.inUse.add(key);
    return program;
  }

  endPicture(): void {
    const idle = [...this.known.keys()].filter((key) => !this.inUse.has(key));
    for (const key of idle.slice(0, -PROGRAMS_KEPT)) {
      this.gl.deleteProgram(this.known.get(key)?.handle ?? null);
      this.known.delete(key);
    }
    this.inUse.clear();
  }

  private create(source?: ProgramSource): Program | undefined {
    const { gl } = this;
    const handle = source && link(gl, source.vertex, source.fragment);
    if (!handle) return undefined;
    const uniform = (name: string) => gl.getUniformLocation(handle, name);
    activate(gl, handle);
    for (const unit of source.images.keys()) gl.uniform1i(uniform(`image${unit}`), unit);
    for (const block of source.blocks.keys()) {
      const index = gl.getUniformBlockIndex(handle, `Block${block}`);
      if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(handle, index, block);
    }
    const uniforms = { size: uniform("size"), tint: uniform("tint"), checking: uniform("checking") };
    return { handle, source, uniforms, views: source.images.map((_, unit) => uniform(`view${unit}`)) };
  }
}
