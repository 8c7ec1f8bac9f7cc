// Cuts the shown frame, and what it rests on, out of the log.
import { atOnce } from "../budget";
import { buildGeometry } from "../geometry/buildGeometry";
import { EMPTY_SCENE, type Scene, type SceneOperation } from "../geometry/scene";
import { Store } from "../images/store";
import { followBack } from "../plan";
import type { Plane } from "../resources";
import { withScratchBuffers, writesMemory } from "../shading/descriptors";
import { attachmentsOf } from "../targets";
import type { Computed, Logged, LoggedClear, LoggedDraw, LoggedTransfer } from "./entries";
import type { LogReplay } from "./logReplay";

interface Log {
  entries: readonly Logged[];
  replay: LogReplay;
  used: ReadonlySet<Plane>;
  /** The scene also gets what it takes to run its dispatches again. */
  isDeep?: boolean;
}

/** The entries from `start` up to `end`, and the plane that they leave as the picture. */
export interface Frame {
  screen: Plane;
  shown: Scene["shown"];
  start: number;
  end: number;
}

/** The color attachment of the last draw from `start` up to `end`, and where that draw ends. */
export function drawnLast(entries: readonly Logged[], start: number, end: number): Frame | undefined {
  for (let index = end - 1; index >= start; index--) {
    const entry = entries[index];
    const screen = entry.kind === "draw" && attachmentsOf(entry).colors[0];
    if (screen) return { screen, shown: "drawn", start: index + 1, end: index + 1 };
  }
  return undefined;
}

type Painted = LoggedDraw | LoggedClear | LoggedTransfer;

const isPainted = (entry: Logged): entry is Painted =>
  entry.kind === "draw" || entry.kind === "clear" || ("followsDraw" in entry && entry.followsDraw);

interface Kept {
  entry: Logged;
  index: number;
  /** Those of its planes that the scene needs. */
  planes: Plane[];
}

function select({ entries, isDeep }: Log, { screen, start, end }: Frame): Kept[] {
  const needed = new Set([screen]);
  const kept: Kept[] = [];
  for (let index = end - 1; index >= 0 && (index >= start || needed.size > 0); index--) {
    const entry = entries[index];
    const planes = entry.writes.filter((plane) => needed.has(plane));
    if (planes.length === 0 && index < start) continue;
    if (entry.kind !== "discard") kept.push({ entry, index, planes });
    if (isPainted(entry)) followBack(needed, entry);
    else if (isDeep && entry.kind === "dispatch" && index >= start) followBack(needed, entry);
    else for (const plane of planes) needed.delete(plane);
  }
  return kept.reverse();
}

function compute({ replay, isDeep }: Log, { entry, index, planes }: Kept): Computed {
  replay.findOverwrites(planes, index + 1);
  const store = atOnce(replay.contents(planes, index + 1));
  const { step, span, batch, reads, inputs, writes, replaces } = entry;
  const results = new Map(planes.map((plane) => [plane, store.share(plane)]));
  const dispatch = isDeep && entry.kind === "dispatch" ? { stage: entry.stage, groups: entry.groups } : undefined;
  return { kind: "computed", step, span, batch, reads, inputs, writes, replaces, results, dispatch };
}

/** Whether a draw's pixels are the picture's, which overlays and picking need. A shadow map's are not. */
function isOnScreen(draw: LoggedDraw, { used }: Log, screen: Plane): boolean {
  const { all, colors, depth, size } = attachmentsOf(draw);
  if (all.includes(screen)) return true;
  if (depth && used.has(depth) && !colors.some(Boolean)) return false;
  return [size, draw.target.area].some(({ width, height }) => width === screen.width && height === screen.height);
}

const emptyScene = ({ screen, shown }: Frame): Scene => ({
  ...EMPTY_SCENE,
  screen,
  shown,
  width: screen.width,
  height: screen.height,
});

const CLEARS_SHOWN = 64;

/** What is shown where the draws are refused. */
export function clearsOnly({ entries }: Log, frame: Frame): Scene {
  const operations = entries
    .slice(frame.start, frame.end)
    .filter((entry) => entry.kind === "clear")
    .slice(-CLEARS_SHOWN);
  return { ...emptyScene(frame), operations };
}

export function buildScene(log: Log, frame: Frame): Scene {
  const kept = select(log, frame);
  const indexOf = new Map<LoggedDraw, number>();
  const [onScreen, offScreen]: LoggedDraw[][] = [[], []];
  for (const item of kept) {
    if (item.entry.kind !== "draw") continue;
    const { shader, bindings } = item.entry.vertex;
    if (writesMemory(shader)) {
      item.entry = { ...item.entry, vertex: { shader, bindings: withScratchBuffers(shader, bindings) } };
    }
    indexOf.set(item.entry, item.index);
    const inFrame = item.index >= frame.start || frame.shown === "drawn";
    (inFrame && isOnScreen(item.entry, log, frame.screen) ? onScreen : offScreen).push(item.entry);
  }

  // Those on the screen come first, so that their primitives are numbered without gaps.
  const entries = [...onScreen, ...offScreen];
  const noImages = new Store(log.replay.budget);
  const { geometry, draws } = buildGeometry(
    entries,
    (draw) => {
      const usesImages = draw.vertex.shader.descriptors.some(({ used, image }) => used && image);
      const store = usesImages ? atOnce(log.replay.contents(draw.reads, indexOf.get(draw) ?? 0)) : noImages;
      return { store, textures: store.read };
    },
    log.replay.warnings,
  );
  const drawOf = new Map(entries.map((entry, i) => [entry, draws[i]]));
  for (const draw of draws.slice(0, onScreen.length)) draw.onScreen = true;

  const operations = kept.map((item): SceneOperation => {
    const { entry } = item;
    if (!isPainted(entry)) return compute(log, item);
    return entry.kind === "draw" ? (drawOf.get(entry) ?? compute(log, item)) : entry;
  });
  const earlier = frame.shown === "drawn" ? 0 : kept.filter(({ index }) => index < frame.start).length;
  return { ...emptyScene(frame), ...geometry, operations, earlier, used: log.used };
}
