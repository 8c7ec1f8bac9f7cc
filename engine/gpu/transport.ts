// Carries scenes from a worker to the page. What the scene before had stays behind, and keeps its identity there.
import type { Shader } from "../shaders/reflection";
import type { Scene, SceneDraw, SceneOperation } from "./geometry/scene";
import { sameBytes } from "./images/bytes";
import type { Stage } from "./log/entries";
import type { BufferRange } from "./resources";

/** Less than this is sent sooner than it is looked up. */
const SMALL = 1024;
/** So many arrays of one length are compared before one counts as new. */
const COMPARISONS = 16;

type Part = Uint8Array | Shader;

export interface Packet {
  /** Numbers stand in it for shaders and for large arrays, so only a `SceneReceiver` can read it. */
  scene: Scene;
  /** What each number means. Null where it means what it did in the packet before. */
  parts: Map<number, Part | null>;
}

/** Maps each object once, so that what was shared stays shared. */
function once<T extends object>(map: (value: T) => T): (value: T) => T {
  const done = new Map<T, T>();
  return (value) => {
    const mapped = done.get(value) ?? map(value);
    done.set(value, mapped);
    return mapped;
  };
}

/** The same scene, with what `swap` gives in the place of each shader, buffer and plane's texels. */
function withParts(scene: Scene, swap: <T extends Part>(part: T) => T): Scene {
  const range = (buffer: BufferRange) => ({ ...buffer, bytes: swap(buffer.bytes) });
  const sets = once<Stage["bindings"]["sets"]>((all) =>
    all.map((set) =>
      set?.map((binding) => binding?.map((each) => (each?.buffer ? { ...each, buffer: range(each.buffer) } : each))),
    ),
  );
  const stage = once<Stage>(({ shader, bindings }) => ({
    shader: swap(shader),
    bindings: { ...bindings, sets: sets(bindings.sets) },
  }));
  const attributes = once<SceneDraw["source"]["attributes"]>((all) =>
    all.map((attribute) => ({ ...attribute, buffer: range(attribute.buffer) })),
  );
  const source = once<SceneDraw["source"]>((each) => ({
    vertex: stage(each.vertex),
    attributes: attributes(each.attributes),
  }));
  const operations = scene.operations.map((operation): SceneOperation => {
    if (operation.kind === "draw")
      return {
        ...operation,
        fragment: operation.fragment && stage(operation.fragment),
        source: source(operation.source),
      };
    if (operation.kind !== "computed") return operation;
    const results = [...operation.results].map(
      ([plane, texels]) => [plane, { ...texels, bytes: swap(texels.bytes) }] as const,
    );
    return { ...operation, results: new Map(results) };
  });
  return { ...scene, operations };
}

function findEqual(part: Part, sent: ReadonlyMap<Part, number>): number | undefined {
  let comparisons = 0;
  for (const [other, id] of sent) {
    if (!(part instanceof Uint8Array)) {
      // Equal code can stand on other lines.
      if ("key" in other && other.key === part.key && isSameReflection(part, other)) return id;
    } else if (other instanceof Uint8Array && other.length === part.length) {
      if (sameBytes(part, other)) return id;
      if (++comparisons === COMPARISONS) break;
    }
  }
  return undefined;
}

const reflectionOf = (shader: Shader) => JSON.stringify({ ...shader, module: undefined });
const isSameReflection = (a: Shader, b: Shader) => reflectionOf(a) === reflectionOf(b);

export class SceneSender {
  private sent = new Map<Part, number>();
  private count = 0;

  pack(scene: Scene): Packet {
    const [before, ids, parts] = [this.sent, new Map<Part, number>(), new Map<number, Part | null>()];
    const idOf = (part: Part) => {
      let id = ids.get(part);
      if (id !== undefined) return id;
      const known = before.get(part) ?? findEqual(part, before);
      id = known ?? this.count++;
      ids.set(part, id);
      parts.set(id, known === undefined ? part : null);
      return id;
    };
    const packed = withParts(scene, (part) =>
      part instanceof Uint8Array && part.length < SMALL ? part : (idOf(part) as never),
    );
    this.sent = ids;
    return { scene: packed, parts };
  }
}

/** It must be given every packet of one sender, in order. */
export class SceneReceiver {
  private parts = new Map<number, Part | undefined>();

  unpack({ scene, parts }: Packet): Scene {
    this.parts = new Map([...parts].map(([id, part]) => [id, part ?? this.parts.get(id)]));
    return withParts(scene, (part) => (typeof part === "number" ? (this.parts.get(part) as never) : part));
  }
}
