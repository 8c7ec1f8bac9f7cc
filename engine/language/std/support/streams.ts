// The work of the streams. A stream object holds only the number of one of these.
import type { Builtin } from "../../compile/scope";
import { asScalar, compact } from "../../runtime/arithmetic";
import { charge, halt } from "../../runtime/machine";
import { memory } from "../../runtime/memory";
import { cellOf } from "../../runtime/scalars";
import { accessBytes, readString } from "../../runtime/strings";
import { BOOL, C_STRING, INT, isHandle, LONG, SIZE, sizeOf, type Type, VOID } from "../../types";
import { BYTES, CHARACTERS, native, type Passed, variadic } from "../builtin";
import { byteString, bytesAt, isSpace, storeBytes, storeText } from "../bytes";
import { setError } from "../c/errno";
import { Channel, Contents, consoleChannels, END, NO_SUCH_FILE, openFile } from "../channels";
import { format, listed } from "../format";
import { DECIMAL, fitted, floatOf, integerOf, integerPattern } from "../numerals";
import { perRun } from "../process";
import { FLAGS, MODES, SETTINGS, STATES } from "./streamConstants";
import { assignTo } from "./strings";

const { badbit, eofbit, failbit } = STATES;
const closed = () => new Channel(new Contents(), { reads: false, writes: false });

class Stream {
  state = 0;
  /** The states that throw. */
  exceptions = 0;
  flags = FLAGS.skipws | FLAGS.dec;
  width = 0;
  precision = 6;
  fill = 32;
  /** What the last unformatted read took. */
  count = 0;

  constructor(public channel = closed()) {}

  has(flag: keyof typeof FLAGS): boolean {
    return (this.flags & FLAGS[flag]) !== 0;
  }

  get base(): number {
    return this.has("dec") ? 10 : this.has("hex") ? 16 : this.has("oct") ? 8 : 0;
  }

  /** Gives whether the stream must now throw. */
  write(text: string, isNumber = false): boolean {
    const padding = String.fromCharCode(this.fill & 255).repeat(
      Math.max(0, Math.min(this.width, 2 ** 21) - text.length),
    );
    const before = this.has("left")
      ? text.length
      : isNumber && this.has("internal")
        ? (/^([+-]|0x)/i.exec(text)?.[0].length ?? 0)
        : 0;
    this.width = 0;
    if (!this.state && !this.channel.print(text.slice(0, before) + padding + text.slice(before))) this.state |= badbit;
    return this.throws;
  }

  /** `take` gives whether it found what it wanted. Gives whether the stream must now throw. */
  read(skipsSpace: boolean, take: (channel: Channel) => boolean): boolean {
    const { channel } = this;
    const wasGood = !this.state;
    const skips = wasGood && skipsSpace && this.has("skipws");
    channel.ended = false;
    if (skips) channel.skipSpace();
    if (!skipsSpace) this.count = 0;
    if (!wasGood || channel.ended || !take(channel)) this.state |= failbit;
    if (channel.ended) this.state |= eofbit;
    return this.throws;
  }

  get throws(): boolean {
    return (this.state & this.exceptions) !== 0;
  }
}

/** `cin`, `cout`, `cerr` and `clog` come first. */
const streams = perRun(() => {
  const [input, output, error] = consoleChannels();
  return {
    last: 3,
    open: new Map([input, output, error, error].map((channel, index) => [index, new Stream(channel)])),
  };
});

const streamOf = (id: number) =>
  streams().open.get(id) ?? halt("PG-dangling-pointer", undefined, "This stream has been destroyed.");

function spelled(stream: Stream, { type, value }: Passed): string {
  const cased = (letter: string) => (stream.has("uppercase") ? letter.toUpperCase() : letter);
  const sign = stream.has("showpos") ? "+" : "";
  if (type.kind === "pointer") return value ? format("%p", listed([{ type, value }])) : "0";
  if (type.id === "bool" && stream.has("boolalpha")) return value ? "true" : "false";
  if (type.kind === "float") {
    const letter = stream.has("fixed")
      ? stream.has("scientific")
        ? "a"
        : "f"
      : cased(stream.has("scientific") ? "e" : "g");
    const precision = stream.precision < 0 ? 6 : stream.precision;
    return format(`%${sign}${stream.has("showpoint") ? "#" : ""}.${precision}${letter}`, listed([{ type, value }]));
  }
  const { base } = stream;
  if (base === 10 || base === 0) return (type.kind === "int" && type.signed && value >= 0 ? sign : "") + String(value);
  const digits = BigInt.asUintN(8 * sizeOf(type), BigInt(value)).toString(base);
  return cased((stream.has("showbase") && value ? (base === 16 ? "0x" : "0") : "") + digits);
}

function takeNumber(stream: Stream, type: Type, pointer: number): boolean {
  const { channel, base } = stream;
  const store = (value: number) => cellOf(type).store(accessBytes(pointer, sizeOf(type), "The destination"), value);
  if (type.kind !== "int") {
    const text = channel.readMatch(DECIMAL);
    store(text ? floatOf(text) : 0);
    return text !== "";
  }
  const isWord = type.id === "bool" && stream.has("boolalpha");
  const text = channel.readMatch(isWord ? /^(true|false)/ : integerPattern(base));
  const read = isWord ? BigInt(text === "true") : integerOf(text, base);
  const { value, overflows } = fitted(read, type.id === "bool" ? 1 : 8 * type.size, type.signed);
  store(asScalar(compact(value)));
  return text !== "" && !overflows;
}

function open(stream: Stream, path: string, mode: number): boolean {
  const has = (name: keyof typeof MODES) => (mode & MODES[name]) !== 0;
  const [reads, appends] = [has("in"), has("app")];
  const access = { reads, appends, writes: has("out") || appends, truncates: has("trunc") || (!reads && !appends) };
  const channel = isOpen(stream) ? undefined : openFile(path, access);
  if (has("ate")) channel?.seek(0, 2);
  if (!channel) setError(NO_SUCH_FILE);
  stream.channel = channel ?? stream.channel;
  stream.state = channel ? 0 : stream.state | failbit;
  return stream.throws;
}

const isOpen = ({ channel: { access } }: Stream) => access.reads || access.writes;

/** Reads up to `delimiter`, and takes that too if `consumes`. */
function takeUntil(
  stream: Stream,
  delimiter: number,
  most: number,
  consumes: boolean,
  keep: (bytes: Uint8Array) => void,
) {
  return stream.read(false, (channel) => {
    const bytes = channel.readWhile((byte) => byte !== (delimiter & 255), most);
    const reached = consumes && channel.peek() === (delimiter & 255);
    if (reached) channel.get();
    stream.count = bytes.length + Number(reached);
    keep(bytes);
    return stream.count > 0 && (!consumes || reached || channel.ended);
  });
}

/** A builtin whose first argument is a stream's number. Those that give a bool say whether the stream must now throw. */
const onStream = (returns: Type, parameters: Type[], run: (stream: Stream, ...values: number[]) => unknown) =>
  native(returns, [INT, ...parameters], (id, ...values) => run(streamOf(id), ...values));

export const STREAM_SUPPORT: Record<string, Builtin> = {
  __stream_create: native(INT, [], () => {
    charge(400);
    const all = streams();
    all.open.set(++all.last, new Stream());
    return all.last;
  }),
  __stream_destroy: native(VOID, [INT], (id) => {
    const { channel } = streamOf(id);
    if (channel.writeAt !== undefined) channel.contents.release();
    streams().open.delete(id);
  }),
  __stream_setting: onStream(LONG, [INT], (stream, setting) => stream[SETTINGS[setting]]),
  __stream_set: onStream(LONG, [INT, LONG], (stream, setting, value) => {
    const before = stream[SETTINGS[setting]];
    stream[SETTINGS[setting]] = Number(value);
    return before;
  }),
  __stream_open: onStream(BOOL, [C_STRING, INT], (stream, path, mode) =>
    open(stream, readString(path, "The path"), mode),
  ),
  __stream_is_open: onStream(BOOL, [], isOpen),
  __stream_close: onStream(BOOL, [], (stream) => {
    if (!isOpen(stream)) stream.state |= failbit;
    stream.channel = closed();
    return stream.throws;
  }),
  __stream_hold: onStream(VOID, [C_STRING, SIZE, INT], (stream, text, size, mode) => {
    stream.channel.contents.release();
    const access = { reads: (mode & MODES.in) !== 0, writes: (mode & MODES.out) !== 0 };
    stream.channel = new Channel(new Contents(bytesAt(text, size, "The text").slice()), access);
    stream.channel.writeAt = mode & (MODES.ate | MODES.app) ? size : 0;
  }),
  __stream_text: onStream(VOID, [BYTES], ({ channel: { contents } }, string) => {
    charge(contents.length >> 4);
    assignTo(string, contents.bytes.subarray(0, contents.length));
  }),
  __stream_put: variadic(BOOL, [INT], ([id], [given]) => {
    const stream = streamOf(id);
    charge(60);
    return Number(stream.write(spelled(stream, given), !isHandle(given.type)));
  }),
  __stream_put_character: onStream(BOOL, [INT], (stream, code) => stream.write(String.fromCharCode(code & 255))),
  __stream_put_text: onStream(BOOL, [C_STRING, SIZE], (stream, text, size) =>
    stream.write(byteString(bytesAt(text, size, "The text"))),
  ),
  __stream_write: onStream(BOOL, [C_STRING, SIZE], (stream, from, size) => {
    const start = size && accessBytes(from, size, "The source");
    if (!stream.state && !stream.channel.write(memory.u8.subarray(start, start + size))) stream.state |= badbit;
    return stream.throws;
  }),
  __stream_pour: onStream(BOOL, [INT], (stream, source) => {
    const bytes = streamOf(source).channel.read(Infinity);
    if (!stream.state && !(bytes.length && stream.channel.write(bytes))) stream.state |= failbit;
    return stream.throws;
  }),
  __stream_take: variadic(BOOL, [INT], ([id], [{ type, value }]) => {
    const stream = streamOf(id);
    charge(100);
    return Number(stream.read(true, () => takeNumber(stream, type.kind === "pointer" ? type.to : type, value)));
  }),
  __stream_take_character: onStream(BOOL, [BYTES, BOOL], (stream, to, skipsSpace) =>
    stream.read(!!skipsSpace, (channel) => {
      const bytes = channel.read(1);
      if (!skipsSpace) stream.count = bytes.length;
      storeBytes(to, bytes);
      return bytes.length > 0;
    }),
  ),
  __stream_take_word: onStream(BOOL, [BYTES], (stream, string) =>
    stream.read(true, (channel) => {
      const bytes = channel.readWhile((byte) => !isSpace(byte), stream.width || Infinity);
      stream.width = 0;
      assignTo(string, bytes);
      return bytes.length > 0;
    }),
  ),
  __stream_take_line: onStream(BOOL, [BYTES, INT], (stream, string, delimiter) =>
    takeUntil(stream, delimiter, Infinity, true, (bytes) => assignTo(string, bytes)),
  ),
  __stream_take_into: onStream(BOOL, [CHARACTERS, LONG, INT, BOOL], (stream, to, room, delimiter, consumes) => {
    if (room > 0) storeText(to, "");
    return takeUntil(stream, delimiter, Number(room) - 1, !!consumes, (bytes) => storeText(to, byteString(bytes)));
  }),
  __stream_read: onStream(BOOL, [BYTES, LONG], (stream, to, size) =>
    stream.read(false, (channel) => {
      const bytes = channel.read(Math.max(0, Number(size)));
      storeBytes(to, bytes);
      stream.count = bytes.length;
      return bytes.length >= size;
    }),
  ),
  __stream_ignore: onStream(BOOL, [LONG, INT], (stream, most, delimiter) =>
    stream.read(false, (channel) => {
      stream.count = channel.readWhile((byte) => byte !== delimiter, Number(most)).length;
      if (stream.count < most && channel.get() !== END) stream.count++;
      return true;
    }),
  ),
  __stream_skip_space: onStream(BOOL, [], (stream) =>
    stream.read(false, (channel) => {
      channel.skipSpace();
      return true;
    }),
  ),
  __stream_peek: onStream(INT, [], (stream) => {
    let byte = END;
    stream.read(false, (channel) => {
      byte = channel.peek();
      return true;
    });
    return byte;
  }),
  // These two go past the stream's state, as its buffer does.
  __buffer_peek: onStream(INT, [], ({ channel }) => channel.peek()),
  __buffer_get: onStream(INT, [], ({ channel }) => channel.get()),
  __stream_seek: onStream(BOOL, [LONG, INT, BOOL], (stream, offset, origin, writing) => {
    if (!writing) stream.state &= ~eofbit;
    if (!stream.state && !(isOpen(stream) && stream.channel.seek(offset, origin, !!writing))) stream.state |= failbit;
    return stream.throws;
  }),
  __stream_tell: onStream(LONG, [BOOL], (stream, writing) => {
    if (stream.state && !writing) stream.state |= failbit;
    if (stream.state & (failbit | badbit) || !isOpen(stream) || stream.channel.console) return -1;
    return (writing ? stream.channel.writeAt : undefined) ?? stream.channel.readAt;
  }),
};
