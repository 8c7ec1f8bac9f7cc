// SPIR-V leaves every construct by a branch. Most of those are only falling out of an `if`.
import type { Statement } from "../scalar/program";
import type { Builder } from "./builder";

/** How many early exits in a row become `else`s. */
const MAX_ELSE_DEPTH = 8;

/** The end of a block or loop, as a place to go to. */
export class Exit {
  readonly label: number;
  reached = false;
  private breaks = 0;

  constructor(private readonly builder: Builder) {
    this.label = builder.label();
  }

  take(): void {
    this.reached = true;
    this.breaks++;
    this.builder.emit({ kind: "break", label: this.label });
  }

  /** Emits what `build` emits, in a block only if one is needed. */
  enclose(build: () => void): void {
    const { builder } = this;
    const body = builder.nested(build);
    this.dropLastBreaks(body, 0);
    builder.spend(body.length >> 3);
    if (this.breaks > 0) builder.emit({ kind: "block", label: this.label, body });
    else for (const statement of body) builder.statements.push(statement);
  }

  private endsHere(body: Statement[]): boolean {
    const last = body.at(-1);
    return last?.kind === "break" && last.label === this.label;
  }

  private dropLastBreaks(body: Statement[], depth: number): void {
    const at = body.findIndex(
      (step) => step.kind === "if" && (this.endsHere(step.body) || this.endsHere(step.otherwise)),
    );
    const early = body[at];
    if (early?.kind === "if" && depth < MAX_ELSE_DEPTH) {
      const goingOn = this.endsHere(early.body) ? early.otherwise : early.body;
      const rest = body.splice(at + 1);
      if (goingOn.at(-1)?.kind !== "break") for (const statement of rest) goingOn.push(statement);
    }
    const last = body.at(-1);
    if (this.endsHere(body)) {
      body.pop();
      this.breaks--;
      this.dropLastBreaks(body, depth);
    } else if (last?.kind === "if") {
      this.dropLastBreaks(last.body, depth + 1);
      this.dropLastBreaks(last.otherwise, depth + 1);
    } else if (last?.kind === "block") this.dropLastBreaks(last.body, depth + 1);
  }
}
