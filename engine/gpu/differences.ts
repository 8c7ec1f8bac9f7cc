// Writes a list of similar objects as the differences of each from the one before. Structured cloning takes a
// microsecond or so for each property, and a scene can have millions that hardly ever change.
import { grown } from "./geometry/corners";

type Fields = Record<string, unknown>;

/** Plain data. */
export interface Differences {
  /** For each change: the index of its key, its kind, and for most kinds a number. */
  stream: Float64Array;
  keys: string[];
  values: unknown[];
  /** Short arrays of bytes, one after another. */
  bytes: Uint8Array;
}

/** Gives what stands for a value that is not taken apart. It is asked once for each. */
export type Exchange = (key: string, value: unknown) => unknown;

const END = -1;
const [NUMBER, VALUE, INNER, LIST, BYTES, REMOVED] = [0, 1, 2, 3, 4, 5];
const NOTHING: Fields = {};

/** The objects under the keys in `inner` are taken apart too, and lose their identity. */
export function differencesOf(list: readonly object[], inner: ReadonlySet<string>, exchange: Exchange): Differences {
  const [keys, ids] = [new Map<string, number>(), new Map<unknown, number>()];
  const values: unknown[] = [];
  const arrays: Uint8Array[] = [];
  let [stream, end, byteCount] = [new Float64Array(256), 0, 0];

  const put = (value: number) => {
    if (end === stream.length) stream = grown(stream, Float64Array, end);
    stream[end++] = value;
  };
  const begin = (key: string, kind: number) => {
    if (!keys.has(key)) keys.set(key, keys.size);
    put(keys.get(key) ?? 0);
    put(kind);
  };
  const change = (key: string, before: unknown, value: unknown) => {
    if (typeof value === "number") {
      begin(key, NUMBER);
      put(value);
    } else if (value instanceof Uint8Array) {
      begin(key, BYTES);
      put(byteCount);
      put(value.length);
      arrays.push(value);
      byteCount += value.length;
    } else if (value && inner.has(key)) {
      begin(key, Array.isArray(value) ? LIST : INNER);
      write((before ?? NOTHING) as Fields, value as Fields);
    } else {
      if (!ids.has(value)) ids.set(value, values.push(exchange(key, value)) - 1);
      begin(key, VALUE);
      put(ids.get(value) ?? 0);
    }
  };
  const write = (before: Fields, after: Fields) => {
    for (const key in after) if (after[key] !== before[key]) change(key, before[key], after[key]);
    for (const key in before) if (before[key] !== undefined && !(key in after)) begin(key, REMOVED);
    put(END);
  };
  for (let i = 0; i < list.length; i++) write((list[i - 1] ?? NOTHING) as Fields, list[i] as Fields);

  const bytes = new Uint8Array(byteCount);
  for (let i = 0, at = 0; i < arrays.length; at += arrays[i++].length) bytes.set(arrays[i], at);
  return { stream: stream.slice(0, end), keys: [...keys.keys()], values, bytes };
}

/** What two neighbors have in common, they share. A property that was undefined may be absent. */
export function listFrom<T>({ stream, keys, values, bytes }: Differences, exchange: Exchange): T[] {
  const exchanged = new Map<number, unknown>();
  let at = 0;

  const valueAt = (key: string, id: number) => {
    if (!exchanged.has(id)) exchanged.set(id, exchange(key, values[id]));
    return exchanged.get(id);
  };
  const read = (before: unknown, isList: boolean): unknown => {
    const after = (isList ? [...((before ?? []) as unknown[])] : { ...(before as Fields) }) as Fields;
    for (let index = stream[at++]; index !== END; index = stream[at++]) {
      const [key, kind] = [keys[index], stream[at++]];
      if (kind === NUMBER) after[key] = stream[at++];
      else if (kind === VALUE) after[key] = valueAt(key, stream[at++]);
      else if (kind === BYTES) after[key] = bytes.subarray(stream[at], stream[at++] + stream[at++]);
      else if (kind === REMOVED) after[key] = undefined;
      else if (stream[at] === END && after[key]) at++;
      else after[key] = read(after[key], kind === LIST);
    }
    return after;
  };
  const list: T[] = [];
  while (at < stream.length) list.push(read(list[list.length - 1], false) as T);
  return list;
}
