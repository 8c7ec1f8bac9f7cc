// The textures of a replay that covers only some pixels.
import { atOnce } from "../budget";
import type { Scene, SceneOperation } from "../geometry/scene";
import type { Textures } from "../images/store";
import { initialTexels, type Texels } from "../images/texels";
import type { Plane } from "../resources";
import { SceneReplay } from "./paint";

export interface TextureSource {
  /** For the operation at `index`. */
  at(index: number): Textures;
}

const writers = new WeakMap<Scene, Map<Plane, number[]>>();

function lastWriter(scene: Scene, plane: Plane, before: number): SceneOperation | undefined {
  let byPlane = writers.get(scene);
  if (!byPlane) {
    const all = new Map<Plane, number[]>();
    scene.operations.forEach(({ writes }, index) => {
      for (const written of writes) if (!all.get(written)?.push(index)) all.set(written, [index]);
    });
    writers.set(scene, all);
    byPlane = all;
  }
  return scene.operations[byPlane.get(plane)?.findLast((index) => index < before) ?? -1];
}

/** Costs nothing: a texture that would first have to be painted reads as zeros, and `guessed` says so. */
export class QuickTextures implements TextureSource {
  guessed = false;
  private readonly initial = new Map<Plane, Texels>();

  constructor(private readonly scene: Scene) {}

  at(index: number): Textures {
    return (plane) => {
      const writer = lastWriter(this.scene, plane, index);
      const known = writer?.kind === "computed" ? writer.results.get(plane) : undefined;
      if (known) return known;
      this.guessed ||= writer !== undefined;
      const texels = this.initial.get(plane) ?? initialTexels(plane);
      this.initial.set(plane, texels);
      return texels;
    };
  }
}

const replays = new WeakMap<Scene, SceneReplay>();

/** What the CPU has painted of a scene stays for as long as the scene does. */
export function replayOf(scene: Scene): SceneReplay {
  const replay = replays.get(scene) ?? new SceneReplay(scene);
  replays.set(scene, replay);
  return replay;
}

export function exactTextures(scene: Scene, replay = replayOf(scene)): TextureSource {
  return { at: (index) => atOnce(replay.contents(scene.operations[index].reads, index)).read };
}
