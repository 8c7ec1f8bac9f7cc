// Bounds what the search for undefined texels adds to a run. What it cannot settle gets no warning.
import { ShaderError } from "../../shaders/error";
import { GpuError, OverBudget } from "../budget";
import type { LogReplay } from "../log/logReplay";
import type { Image, Plane } from "../resources";
import type { Cause } from "./gap";

/** In the units of `Budget`. */
const FOR_ONE_TRIAL = 5_000_000;
const FOR_ALL_TRIALS = 20_000_000;
/** The first frame often differs from the rest. */
const TRIES = 2;

export class Effort {
  private tries = new WeakMap<Image, Map<string, number>>();
  private left = FOR_ALL_TRIALS;

  constructor(private readonly replay: LogReplay) {}

  renew(): void {
    this.tries = new WeakMap();
    this.left = FOR_ALL_TRIALS;
  }

  /** Whether this use of the image, after these causes, has not been tried often yet. */
  grants({ image, aspect }: Plane, causes: readonly Cause[], use: string): boolean {
    const key = [use, aspect, ...causes.map((cause) => ("span" in cause ? cause.span.line : 0))].join();
    const tries = this.tries.get(image) ?? new Map<string, number>();
    const count = (tries.get(key) ?? 0) + 1;
    this.tries.set(image, tries.set(key, count));
    return count <= TRIES;
  }

  /** The program's own budget is not charged. A shader that fails here is reported where it really runs. */
  attempt<T>(job: () => T): T | undefined {
    const { budget } = this.replay;
    const { spent, limit } = budget;
    if (this.left <= 0) return undefined;
    budget.limit = spent + FOR_ONE_TRIAL;
    try {
      return job();
    } catch (error) {
      if (error instanceof OverBudget || error instanceof GpuError || error instanceof ShaderError) return undefined;
      throw error;
    } finally {
      this.left -= Math.min(budget.spent - spent, FOR_ONE_TRIAL);
      Object.assign(budget, { spent, limit });
      this.replay.running = undefined;
    }
  }
}
