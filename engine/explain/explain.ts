// The door to what a finished picture says about its program: blank draws, and hints.
import { callSite, drawsUpTo, type Scene } from "../gpu/geometry/scene";
import type { Problem } from "../problem";
import { explainBlankDraws } from "./blank";
import { doubleSrgbHint, type LoadedPicture } from "./doubleSrgb";
import { Evidence } from "./evidence";
import { insideOutHints } from "./insideOut";

export function explainScene(scene: Scene, pictures: readonly LoadedPicture[] = []): Problem[] {
  const blank = explainBlankDraws(scene);
  // A wrong picture has one cause at a time.
  if (blank.length > 0) return blank;
  const drawn = drawsUpTo(scene).filter(({ coverage }) => coverage > 0);
  const firsts = [...new Map(drawn.toReversed().map((draw) => [callSite(draw), draw])).values()].reverse();
  const evidence = new Evidence(scene);
  const pale = firsts.flatMap((draw) => doubleSrgbHint(evidence, draw, pictures) ?? []);
  return [
    ...insideOutHints(
      scene,
      firsts.filter(({ onScreen }) => onScreen),
    ),
    ...pale.filter(({ span }, n) => pale.findIndex((other) => other.span.line === span.line) === n),
  ];
}
