const MAX_CAPACITY = 512;

function hashOf(key: string): number {
  let hash = key.length;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash;
}

/**
 * Remembers the results for the keys that were asked for last, so that typing does not grow the heap. It makes room
 * whenever it has dropped one too soon, so a project with many shaders soon keeps them all.
 */
export class Recent<T> {
  private readonly results = new Map<string, T>();
  private readonly dropped = new Set<number>();

  constructor(private capacity: number) {}

  get(key: string, make: () => T): T {
    const { results, dropped } = this;
    const isKnown = results.has(key);
    if (!isKnown && this.capacity < MAX_CAPACITY && dropped.size > 0 && dropped.delete(hashOf(key))) this.capacity++;
    const result = isKnown ? (results.get(key) as T) : make();
    results.delete(key);
    results.set(key, result);
    if (results.size > this.capacity) {
      const [oldest] = results.keys();
      results.delete(oldest);
      dropped.add(hashOf(oldest));
      if (dropped.size > MAX_CAPACITY) dropped.delete(dropped.values().next().value as number);
    }
    return result;
  }
}
