// The browser paints the page on the GPU too, and only after all that WebGL has been given. So long work goes in turns.
import { clamp } from "../geometry/clip";

/** Says that there is nothing to do before the browser has had its turn. */
export const WAIT = "wait";
export type Waiting<T = void> = Generator<unknown, T>;

/** About the microseconds that each takes where WebGL runs on two cores of the CPU. */
export const COST = { call: 15, piece: 1, shaderOperation: 1 / 1500, filledPixel: 1 / 200, uploadedByte: 1 / 300 };

const FIRST_TURN = 90_000;
const TURN_MILLISECONDS = 80;

export class Pacer {
  /** What one turn may cost. It follows the GPU's speed. */
  allowance = FIRST_TURN;
  private spent = 0;
  private began = 0;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** The frames of one program are alike, so what one has shown of the GPU's speed holds for the next. */
  beginPicture(isLikeLast: boolean): void {
    if (!isLikeLast) this.allowance = FIRST_TURN;
    this.spent = 0;
    this.began = performance.now();
  }

  /** Whether work of this cost still fits into the turn. If not, it is the first of the next, after `wait`. */
  admits(cost: number): boolean {
    if (this.spent > 0 && this.spent + cost > this.allowance) return false;
    this.spent += cost;
    return true;
  }

  *wait(cost: number): Waiting {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    try {
      while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) yield WAIT;
    } finally {
      gl.deleteSync(fence);
    }
    const now = performance.now();
    this.allowance = clamp((this.spent * TURN_MILLISECONDS) / (now - this.began), FIRST_TURN / 8, this.allowance * 4);
    this.spent = cost;
    this.began = now;
  }

  *spend(cost: number): Waiting {
    if (!this.admits(cost)) yield* this.wait(cost);
  }
}
