/** Holds the subjects' own state without knowing it: one instance of each class, made when it is first asked for. */
export class Parts<Owner> {
  private readonly parts = new Map<unknown, unknown>();

  of<T>(part: new (owner: Owner) => T): T {
    let instance = this.parts.get(part) as T | undefined;
    if (!instance) {
      instance = new part(this as unknown as Owner);
      this.parts.set(part, instance);
    }
    return instance;
  }
}
