// What a FILE or a stream reads and writes: the console, a file, or a string.
import { MAX_MEMORY_BYTES } from "../../limits";
import { charge, halt, machine } from "../runtime/machine";
import { byteString, isSpace, toBytes } from "./bytes";
import { perRun, processState, writeConsole } from "./process";

export const END = -1;
export const NO_SUCH_FILE = 2;

const held = perRun(() => ({ bytes: 0 }));

/** Of a file or a string stream. What a project supplies is copied before it is changed. */
export class Contents {
  length: number;
  private owned = false;

  constructor(public bytes: Uint8Array = new Uint8Array(0)) {
    this.length = bytes.length;
  }

  write(at: number, data: Uint8Array) {
    const end = at + data.length;
    if (!this.owned || end > this.bytes.length) this.grow(Math.max(end, 2 * this.length, 64));
    this.bytes.set(data, at);
    this.length = Math.max(this.length, end);
  }

  release() {
    if (this.owned) held().bytes -= this.bytes.length;
    this.owned = false;
  }

  private grow(size: number) {
    this.release();
    held().bytes += size;
    if (held().bytes > 2 * MAX_MEMORY_BYTES) {
      const message = `The program writes more than ${MAX_MEMORY_BYTES / 2 ** 20} MiB to files and streams, which is the limit.`;
      halt("PG-limit-memory", undefined, message, "Check that the loop around this ends, or write less.");
    }
    charge(40 + (size >> 4));
    const bytes = new Uint8Array(size);
    bytes.set(this.bytes.subarray(0, this.length));
    [this.bytes, this.owned] = [bytes, true];
  }
}

export interface Access {
  reads: boolean;
  writes: boolean;
  appends?: boolean;
  truncates?: boolean;
}

export class Channel {
  readAt = 0;
  /** Only a string stream writes elsewhere than it reads. */
  writeAt?: number;
  /** A read has met the end. */
  ended = false;

  constructor(
    readonly contents: Contents,
    readonly access: Access,
    readonly console?: "stdout" | "stderr",
  ) {}

  peek(): number {
    if (this.access.reads && this.readAt < this.contents.length) return this.contents.bytes[this.readAt];
    this.ended = true;
    return END;
  }

  get(): number {
    const byte = this.peek();
    if (byte !== END) this.readAt++;
    return byte;
  }

  read(count: number): Uint8Array {
    const { bytes, length } = this.contents;
    const taken = bytes.subarray(this.readAt, this.access.reads ? Math.min(length, this.readAt + count) : 0);
    this.readAt += taken.length;
    this.ended ||= taken.length < count;
    return taken;
  }

  /** Stops before the first byte that `keeps` refuses. */
  readWhile(keeps: (byte: number) => boolean, most = Infinity): Uint8Array {
    const start = this.readAt;
    while (this.readAt - start < most && this.peek() !== END && keeps(this.peek())) this.readAt++;
    charge(10 + this.readAt - start);
    return this.contents.bytes.subarray(start, this.readAt);
  }

  skipSpace() {
    this.readWhile(isSpace);
  }

  /** What an anchored pattern matches here, as a byte string. It is never longer than a number can usefully be. */
  readMatch(pattern: RegExp, most = Infinity): string {
    const start = this.readAt;
    const word = byteString(this.readWhile((byte) => /[\w+.-]/.test(String.fromCharCode(byte)), Math.min(most, 400)));
    const match = pattern.exec(word)?.[0] ?? "";
    this.readAt = start + match.length;
    this.ended &&= match.length === word.length;
    return match;
  }

  write(bytes: Uint8Array): boolean {
    if (!this.access.writes) return false;
    if (this.console) return writeConsole(this.console, byteString(bytes)) >= 0;
    const at = this.access.appends ? this.contents.length : (this.writeAt ?? this.readAt);
    charge(20 + (bytes.length >> 4));
    this.contents.write(at, bytes);
    if (this.writeAt === undefined) this.readAt = at + bytes.length;
    else this.writeAt = at + bytes.length;
    return true;
  }

  print(text: string): boolean {
    return this.console ? writeConsole(this.console, text) >= 0 : this.write(toBytes(text));
  }

  /** `origin` is SEEK_SET, SEEK_CUR or SEEK_END. */
  seek(offset: number, origin: number, writing = false): boolean {
    const apart = writing && this.writeAt !== undefined;
    const to = Number(offset) + [0, apart ? (this.writeAt ?? 0) : this.readAt, this.contents.length][origin];
    if (!(to >= 0) || this.console || (this.writeAt !== undefined && to > this.contents.length)) return false;
    if (apart) this.writeAt = to;
    else this.readAt = to;
    this.ended = false;
    return true;
  }
}

/** Standard input, which is empty, standard output and standard error. */
export const consoleChannels = () => [
  new Channel(new Contents(), { reads: true, writes: false }),
  ...(["stdout", "stderr"] as const).map((name) => new Channel(new Contents(), { reads: false, writes: true }, name)),
];

/** What the program has written. It lasts for the run, and never reaches the project. Undefined: removed. */
export const writtenFiles = perRun(() => new Map<string, Contents | undefined>());

export const fileKey = (path: string) => path.replaceAll("\\", "/").replace(/(^|\/)(\.\/|\/)+/g, "$1");

export function kindOfFile(path: string): "file" | "directory" | undefined {
  const key = fileKey(path);
  if (writtenFiles().has(key)) return writtenFiles().get(key) && "file";
  return processState().host.surroundings?.kindOf(path);
}

export function contentsOf(path: string): Contents | undefined {
  charge(2000);
  if (writtenFiles().has(fileKey(path))) return writtenFiles().get(fileKey(path));
  const bytes = processState().host.surroundings?.readFile(path, machine.site);
  return bytes && new Contents(bytes);
}

export function openFile(path: string, access: Access): Channel | undefined {
  const creates = access.truncates || access.appends;
  const isNew = access.truncates || (creates && !kindOfFile(path));
  const contents = isNew ? new Contents() : contentsOf(path);
  if (!contents || path === "") return undefined;
  if (isNew) writtenFiles().get(fileKey(path))?.release();
  if (access.writes) writtenFiles().set(fileKey(path), contents);
  charge(500);
  return new Channel(contents, access);
}
