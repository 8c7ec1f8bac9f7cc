// Carries scenes from a worker to the page. What the scene before had stays behind, and keeps its identity there.
import type { Shader } from "../shaders/reflection";
import { type Differences, differencesOf, type Exchange, listFrom } from "./differences";
import type { Scene, SceneDraw, SceneOperation } from "./geometry/scene";
import { sameBytes } from "./images/bytes";
import type { Bindings, BufferRange } from "./resources";
import type { Attribute } from "./work";

/** So many arrays of one length are compared before one counts as new. */
const COMPARISONS = 16;

type Part = Uint8Array | Shader;

export interface Packet {
  /** Without its draws. Numbers stand in it for texels, so only a `SceneReceiver` can read it. */
  scene: Omit<Scene, "operations"> & { operations: (Exclude<SceneOperation, SceneDraw> | null)[] };
  /** Numbers stand in them for shaders and buffers. */
  draws: Differences;
  /** What each number means. Null where it means what it did in the packet before. */
  parts: Map<number, Part | null>;
}

/** Gives what takes the place of a shader, a buffer or a plane's texels. */
type Swap = <T extends Part>(part: T) => T;

/** The parts of a draw that differ from draw to draw in little, and whose identity means nothing. */
const INNER = new Set("state viewport scissor stateLines bounds verdicts source vertex fragment bindings".split(" "));

function inDraws(swap: Swap): Exchange {
  const range = (buffer: BufferRange) => ({ ...buffer, bytes: swap(buffer.bytes) });
  return (key, value) => {
    if (key === "shader") return swap(value as Shader);
    if (key === "attributes") return (value as Attribute[]).map((each) => ({ ...each, buffer: range(each.buffer) }));
    if (key !== "sets") return value;
    return (value as Bindings["sets"]).map((set) =>
      set?.map((binding) => binding?.map((each) => (each?.buffer ? { ...each, buffer: range(each.buffer) } : each))),
    );
  };
}

function inResults<T extends SceneOperation>(operation: T, swap: Swap): T {
  if (operation.kind !== "computed") return operation;
  const results = [...operation.results].map(
    ([plane, texels]) => [plane, { ...texels, bytes: swap(texels.bytes) }] as const,
  );
  return { ...operation, results: new Map(results) };
}

/** Only parts of one kind can be equal. */
const kindOf = (part: Part) => (part instanceof Uint8Array ? part.length : part.key);

/** Equal code can stand on other lines. */
const areEqual = (a: Part, b: Part) =>
  a instanceof Uint8Array ? sameBytes(a, b as Uint8Array) : reflectionOf(a) === reflectionOf(b as Shader);

const reflectionOf = (shader: Shader) => JSON.stringify({ ...shader, module: undefined });

export class SceneSender {
  private sent = new Map<Part, number>();
  private count = 0;

  pack(scene: Scene): Packet {
    const [before, ids, parts] = [this.sent, new Map<Part, number>(), new Map<number, Part | null>()];
    const byKind = new Map<string | number, Part[]>();
    for (const part of before.keys()) if (!byKind.get(kindOf(part))?.push(part)) byKind.set(kindOf(part), [part]);
    const findEqual = (part: Part) =>
      byKind
        .get(kindOf(part))
        ?.slice(0, COMPARISONS)
        .find((other) => areEqual(part, other));
    const idOf = (part: Part) => {
      let id = ids.get(part);
      if (id !== undefined) return id;
      const known = before.get(before.has(part) ? part : (findEqual(part) ?? part));
      id = known ?? this.count++;
      ids.set(part, id);
      parts.set(id, known === undefined ? part : null);
      return id;
    };
    const swap: Swap = (part) => idOf(part) as never;
    const operations = scene.operations.map((each) => (each.kind === "draw" ? null : inResults(each, swap)));
    const draws = differencesOf(
      scene.operations.filter(({ kind }) => kind === "draw"),
      INNER,
      inDraws(swap),
    );
    this.sent = ids;
    return { scene: { ...scene, operations }, draws, parts };
  }
}

/** It must be given every packet of one sender, in order. */
export class SceneReceiver {
  private parts = new Map<number, Part | undefined>();

  unpack({ scene, draws, parts }: Packet): Scene {
    this.parts = new Map([...parts].map(([id, part]) => [id, part ?? this.parts.get(id)]));
    const swap: Swap = (part) => this.parts.get(part as never) as never;
    const drawn = listFrom<SceneDraw>(draws, inDraws(swap));
    let next = 0;
    return { ...scene, operations: scene.operations.map((each) => (each ? inResults(each, swap) : drawn[next++])) };
  }
}
