// The project's files and the clock, as a running program meets them.

import type { LoadedPicture } from "./explain/doubleSrgb";
import { bytesOf, fileKind, type Project, shaderStage } from "./files";
import { Halt, type Surroundings } from "./language/library";
import { givenShaderIn } from "./libraries/playground/shaders";
import type { Problem, Span } from "./problem";
import { MAX_FILES } from "./project/limits";
import { type FileRemark, kindOfPath, resolvePath } from "./project/resolve";
import { SHADER_ERROR } from "./shaders/error";
import { givenCode } from "./shaders/given";
import { compileShader } from "./shaders/glsl/compile";

/** A folder with more than these holds the shaders of other programs too. */
const MAX_UNREAD_SHADERS = 8;
/** That are kept, to tell which textures hold them. */
const MAX_PICTURES = 16;

export class ProjectSurroundings implements Surroundings {
  readonly opened = new Set<string>();
  readonly pictures: LoadedPicture[] = [];
  private readonly compiled = new Set<string>();
  private readonly remarks = new Map<string, Problem>();
  /** The shader whose problem has ended the run. */
  private failure?: Problem;

  constructor(
    private readonly project: Project,
    readonly seconds: () => number,
  ) {}

  readFile(path: string, at: Span): Uint8Array | undefined {
    if (this.opened.size < MAX_FILES) this.opened.add(path);
    const found = resolvePath(this.project, path);
    if ("missing" in found) {
      this.remark(path, found.missing, at, fileKind(path) === "spirv" ? "error" : "warning");
      return undefined;
    }
    if (found.remark) this.remark(path, found.remark, at, "hint");
    const file = this.project.files[found.index];
    if (!found.stage) return bytesOf(file);
    this.compiled.add(file.path);
    const given = givenShaderIn(file);
    if (given) return new Uint8Array(givenCode(given).buffer);
    const { code, problems } = compileShader(this.project, file.path, found.stage);
    if (code) return code;
    this.failure = problems[0];
    throw new Halt(problems[0]);
  }

  sawPicture(picture: LoadedPicture): void {
    if (this.pictures.length < MAX_PICTURES) this.pictures.push(picture);
  }

  kindOf(path: string): "file" | "directory" | undefined {
    return kindOfPath(this.project, path);
  }

  /**
   * Adds what came of files to the language's problems. A file may be optional, such as a pipeline cache; but
   * where the run then fails, the last one that was missing is the cause, and the failure only its consequence.
   */
  explain(problems: readonly Problem[], endedBadly: boolean): Problem[] {
    const { failure } = this;
    const remarks = [...this.remarks.values()];
    const cause = endedBadly && !failure ? remarks.findLast(({ severity }) => severity !== "hint") : undefined;
    const isConsequence = ({ id }: Problem) => cause !== undefined && /^PG-(exception|abort|assert|exit)/.test(id);
    return [
      ...problems.filter((each) => !isConsequence(each)).map((each) => (each.span === failure?.span ? failure : each)),
      ...remarks.map((each): Problem => (each === cause ? { ...each, severity: "error" } : each)),
    ];
  }

  /** So that a shader shows its mistakes as it is typed. They are no errors of the run, which never read it. */
  problemsOfUnreadShaders(): Problem[] {
    const { project } = this;
    const unread = project.files.filter(
      (file) => shaderStage(file.path) && !this.compiled.has(file.path) && !givenShaderIn(file),
    );
    if (unread.length > MAX_UNREAD_SHADERS) return [];
    return unread
      .flatMap(({ path }) => compileShader(project, path).problems)
      .flatMap((problem): Problem[] => (problem.id === SHADER_ERROR ? [{ ...problem, severity: "warning" }] : []));
  }

  private remark(path: string, remark: FileRemark, span: Span, severity: Problem["severity"]): void {
    if (!this.opened.has(path)) return;
    const count = (this.remarks.get(path)?.count ?? 0) + 1;
    this.remarks.set(path, { ...remark, span, severity, count });
  }
}
