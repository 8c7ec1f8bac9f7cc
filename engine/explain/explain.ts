// The door to what a finished picture says about its program: blank draws, and hints.
import { drawsUpTo, type Scene } from "../gpu/geometry/scene";
import type { Problem } from "../problem";
import { explainBlankDraws } from "./blank";
import { doubleSrgbHints, type LoadedPicture } from "./doubleSrgb";
import { insideOutHints } from "./insideOut";

export function explainScene(scene: Scene, pictures: readonly LoadedPicture[] = []): Problem[] {
  const blank = explainBlankDraws(scene);
  // A wrong picture has one cause at a time.
  if (blank.length > 0) return blank;
  const drawn = drawsUpTo(scene).filter(({ coverage }) => coverage > 0);
  const onScreen = drawn.filter((draw) => draw.onScreen);
  return [...insideOutHints(scene, onScreen), ...doubleSrgbHints(scene, drawn, pictures)];
}
