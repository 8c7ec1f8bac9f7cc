/** Bytes of one allocation; `to` is exclusive. */
export interface Stretch {
  from: number;
  to: number;
}

export const stretchOf = (bytes: Uint8Array, offset = 0, size = bytes.length - offset): Stretch => ({
  from: bytes.byteOffset + offset,
  to: bytes.byteOffset + Math.min(offset + size, bytes.length),
});

export const overlaps = (a: Stretch, b: Stretch): boolean => a.from < b.to && b.from < a.to;

export const covers = (outer: Stretch, inner: Stretch): boolean => outer.from <= inner.from && inner.to <= outer.to;

export const common = (a: Stretch, b: Stretch): Stretch => ({
  from: Math.max(a.from, b.from),
  to: Math.min(a.to, b.to),
});

/** What is left of each outside `hole`. */
export function without<T extends Stretch>(stretches: readonly T[], hole: Stretch): T[] {
  return stretches.flatMap((each) => {
    if (!overlaps(each, hole)) return [each];
    const ends = [
      { ...each, to: hole.from },
      { ...each, from: hole.to },
    ];
    return ends.filter(({ from, to }) => from < to);
  });
}

/** From the first to the last word in which the two differ. Both begin at `start`. */
export function difference(a: Uint8Array, b: Uint8Array, start: number): Stretch | undefined {
  let [from, to] = [0, a.length];
  while (from < to && a[from] === b[from]) from++;
  while (from < to && a[to - 1] === b[to - 1]) to--;
  return from < to ? { from: start + (from & ~3), to: start + Math.min((to + 3) & ~3, a.length) } : undefined;
}

/** "bytes 0 to 63", counted from the start of `buffer`. */
export const spellBytes = ({ from, to }: Stretch, buffer: Uint8Array): string =>
  to - from === 1
    ? `byte ${from - buffer.byteOffset}`
    : `bytes ${from - buffer.byteOffset} to ${to - 1 - buffer.byteOffset}`;
