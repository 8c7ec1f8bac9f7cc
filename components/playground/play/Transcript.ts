import type { Problem } from "@/engine/problem";
import type { RunResult } from "@/engine/result";

/** A program may print in every frame, so only the end is kept. */
const KEPT_CHARACTERS = 16_000;
const MAX_LATER_PROBLEMS = 100;
const STREAMS = ["output", "standardOutput", "errorOutput"] as const;

const placeOf = ({ id, file, span }: Problem) => `${id} ${file}:${span.line}:${span.column}`;

function tail(text: string): string {
  if (text.length <= KEPT_CHARACTERS) return text;
  const kept = text.slice(-KEPT_CHARACTERS);
  return `…\n${kept.slice(kept.lastIndexOf("\n", KEPT_CHARACTERS / 2) + 1)}`;
}

/** What the frames of one Play have printed, and the problems that the checked run did not have. */
export class Transcript {
  readonly printed = { output: "", standardOutput: "", errorOutput: "" };
  private readonly checkedPlaces: ReadonlySet<string>;
  private readonly later = new Map<string, Problem>();
  private listed?: RunResult;

  constructor(readonly checked: RunResult) {
    this.checkedPlaces = new Set(checked.problems.map(placeOf));
  }

  /** A `still` frame brings the counts up to date, which would make the list flicker while it plays. */
  add(frame: Omit<RunResult, "scene">, still: boolean): void {
    for (const stream of STREAMS) if (frame[stream]) this.printed[stream] = tail(this.printed[stream] + frame[stream]);
    // Why a frame was blank says nothing about the next.
    for (const [place, { id }] of this.later)
      if (id.startsWith("PG-blank") && this.later.delete(place)) this.listed = undefined;
    for (const problem of frame.problems) {
      const place = placeOf(problem);
      const wanted = this.later.has(place) ? still : this.later.size < MAX_LATER_PROBLEMS;
      if (!wanted || this.checkedPlaces.has(place)) continue;
      this.later.set(place, problem);
      this.listed = undefined;
    }
  }

  /** The checked run, whose problems have quick fixes and include the clean-up's, with the later ones ahead of them. */
  get result(): RunResult {
    const { checked, later } = this;
    this.listed ??= later.size ? { ...checked, problems: [...later.values(), ...checked.problems] } : checked;
    return this.listed;
  }
}
