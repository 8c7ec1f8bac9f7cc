export interface Interval<T> {
  start: number;
  end: number;
  value: T;
}

/** Values for disjoint runs of numbers, in order. */
export class Intervals<T> {
  items: Interval<T>[] = [];

  constructor(private readonly copy: (value: T) => T) {}

  clone(): Intervals<T> {
    const clone = new Intervals(this.copy);
    clone.items = this.items.map((item) => ({ ...item, value: this.copy(item.value) }));
    return clone;
  }

  /** The index of the first run that ends after `at`. */
  private find(at: number): number {
    let [low, high] = [0, this.items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.items[middle].end <= at) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Makes `at` a boundary, and gives the index of the first run after it. */
  private split(at: number): number {
    const index = this.find(at);
    const item = this.items[index];
    if (!item || item.start >= at) return index;
    this.items.splice(index + 1, 0, { start: at, end: item.end, value: this.copy(item.value) });
    item.end = at;
    return index + 1;
  }

  /** The values that lie in the run, at least in part. */
  overlapping(start: number, end: number): T[] {
    const values: T[] = [];
    for (let index = this.find(start); this.items[index]?.start < end; index++) values.push(this.items[index].value);
    return values;
  }

  /** The values of just this run, to be changed. `fill` makes those of its gaps. */
  exactly(start: number, end: number, fill?: () => T): T[] {
    const first = this.split(start);
    this.split(end);
    const values: T[] = [];
    for (let index = first, at = start; at < end; index++) {
      const gapEnd = Math.min(end, this.items[index]?.start ?? end);
      if (at < gapEnd && fill) this.items.splice(index, 0, { start: at, end: gapEnd, value: fill() });
      else if (gapEnd === end) break;
      values.push(this.items[index].value);
      at = this.items[index].end;
    }
    return values;
  }

  /** Gives the whole run one value. */
  set(start: number, end: number, value: T): void {
    const first = this.split(start);
    this.items.splice(first, this.split(end) - first, { start, end, value });
  }

  keep(test: (value: T) => boolean): void {
    this.items = this.items.filter(({ value }) => test(value));
  }
}
