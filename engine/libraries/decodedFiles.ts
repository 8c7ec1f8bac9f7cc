// What was made of a file is kept from run to run, so that an edit of the code does not decode it again.

/** Enough for the pictures, or the models, of one large program. */
const MAX_KEPT_BYTES = 128 * 2 ** 20;
const MAX_KEPT_FILES = 256;

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  const [first, second] = [a, b].map(({ buffer, byteOffset, length }) => new DataView(buffer, byteOffset, length));
  let at = 0;
  while (at + 4 <= a.length && first.getInt32(at, true) === second.getInt32(at, true)) at += 4;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length;
}

/** A file is known by its contents, since each run may bring a copy of its own. */
export class DecodedFiles<T> {
  /** The one that was used last comes first. */
  private entries: { file: Uint8Array; decoded: T; bytes: number }[] = [];

  constructor(private readonly sizeOf: (decoded: T) => number) {}

  get(file: Uint8Array, decode: () => T, isCurrent: (decoded: T) => boolean = () => true): T {
    const known = this.entries.find((entry) => isSame(entry.file, file) && isCurrent(entry.decoded));
    const decoded = known ? known.decoded : decode();
    const entry = known ?? { file: file.slice(), decoded, bytes: file.length + this.sizeOf(decoded) };
    let total = 0;
    this.entries = [entry, ...this.entries.filter((other) => other !== entry)].filter(({ bytes }, index) => {
      total += bytes;
      return total <= MAX_KEPT_BYTES && index < MAX_KEPT_FILES;
    });
    return decoded;
  }
}
