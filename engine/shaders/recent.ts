/** Remembers the results for the keys that were asked for last, so that typing does not grow the heap. */
export class Recent<T> {
  private readonly results = new Map<string, T>();

  constructor(private readonly capacity: number) {}

  get(key: string, make: () => T): T {
    const { results } = this;
    const result = results.has(key) ? (results.get(key) as T) : make();
    results.delete(key);
    results.set(key, result);
    if (results.size > this.capacity) results.delete(results.keys().next().value as string);
    return result;
  }
}
