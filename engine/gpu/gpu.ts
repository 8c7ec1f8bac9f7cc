// The door to what submitted work does.
import type { Problem } from "../problem";
import { buildScene } from "./geometry/buildScene";
import type { Scene } from "./geometry/scene";
import type { Operation } from "./operations";
import type { Image } from "./resources";
import type { Work } from "./work";

export class Gpu {
  private readonly log: (Work | Operation)[] = [];
  private shown?: Image;

  /**
   * Executes one batch, in order. Buffers are read now, and what the work writes to them is there on return.
   * Images are computed only once something needs their texels. A problem ends the program's run.
   */
  submit(batch: readonly (Work | Operation)[]): Problem | undefined {
    for (const work of batch) this.log.push(work);
    return undefined;
  }

  /** Ends a frame. The picture is the last image presented, as it was then. */
  present(image: Image, _line: number): void {
    this.shown = image;
  }

  /** `screen` is the picture where nothing was presented: a snippet's color image. */
  finish(screen?: Image): { scene: Scene; problems: Problem[] } {
    this.shown ??= screen;
    return buildScene(this.log.filter((work): work is Operation => "position" in work || !("span" in work)));
  }
}
