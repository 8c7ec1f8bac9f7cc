// <stdio.h>
import type { Builtin, Entity } from "../../compile/scope";
import { halt, machine } from "../../runtime/machine";
import { memory } from "../../runtime/memory";
import { cellOf } from "../../runtime/scalars";
import { accessBytes, readString } from "../../runtime/strings";
import { C_STRING, INT, LONG, newStruct, pointerTo, SIZE, VOID, withConst } from "../../types";
import { BYTES, CHARACTERS, CONST_BYTES, native, type Passed, variadic } from "../builtin";
import { byteString, storeBytes, storeText, textAt, toBytes } from "../bytes";
import {
  Channel,
  Contents,
  consoleChannels,
  END,
  fileKey,
  kindOfFile,
  NO_SUCH_FILE,
  openFile,
  writtenFiles,
} from "../channels";
import { type Arguments, format, listed } from "../format";
import { perRun } from "../process";
import { errorText, lastError, setError } from "./errno";
import { scan } from "./scan";

const FILE = newStruct("FILE", "handle");
const STREAM = pointerTo(FILE);
const SLOTS = pointerTo(withConst(LONG));

export const STDIO_NAMES: [string, Entity][] = [
  ["FILE", { kind: "type", type: FILE }],
  ...["stdin", "stdout", "stderr"].map((name, index): [string, Entity] => [
    name,
    { kind: "constant", type: STREAM, value: index + 1 },
  ]),
];

/** By handle, from 1. `closed` has the line of the `fclose` of the latest ones. */
const files = perRun(() => ({
  last: STDERR,
  open: new Map(consoleChannels().map((channel, index) => [index + 1, channel])),
  closed: new Map<number, number>(),
}));
const REMEMBERED_FILES = 256;
const [STDIN, STDOUT, STDERR] = [1, 2, 3];

function fileOf(handle: number): Channel {
  const { last, open, closed } = files();
  const file = open.get(handle);
  if (file) return file;
  if (!handle)
    halt(
      "PG-null-pointer",
      undefined,
      "This `FILE*` is a null pointer.",
      "Check what `fopen` returns before using it.",
    );
  if (!(handle > 0 && handle <= last))
    halt("PG-invalid-pointer", undefined, "This `FILE*` does not come from `fopen`.");
  halt(
    "PG-dangling-pointer",
    undefined,
    `This \`FILE*\` was closed${closed.has(handle) ? ` on line ${closed.get(handle)}` : ""}.`,
    "Close it once, after its last use.",
  );
}

function open(path: number, modePointer: number): number {
  const mode = textAt(modePointer);
  const both = mode.includes("+");
  const access = { reads: mode[0] === "r" || both, writes: mode[0] !== "r" || both };
  const channel = /^[rwa]/.test(mode)
    ? openFile(readString(path, "The path"), { ...access, appends: mode[0] === "a", truncates: mode[0] === "w" })
    : undefined;
  if (!channel) setError(NO_SUCH_FILE);
  else files().open.set(++files().last, channel);
  return channel ? files().last : 0;
}

function close(handle: number) {
  const { open, closed } = files();
  open.delete(handle);
  closed.set(handle, machine.site.line);
  const [oldest] = closed.keys();
  if (closed.size > REMEMBERED_FILES) closed.delete(oldest);
}

const print = (handle: number, text: string) => (fileOf(handle).print(text) ? text.length : END);

const put = (code: number, handle: number) => (print(handle, String.fromCharCode(code & 255)) < 0 ? END : code & 255);

function printInto(pointer: number, room: number, text: string): number {
  if (room) storeText(pointer, text.slice(0, Number(room) - 1));
  return text.length;
}

const formatted = (pattern: number, rest: Passed[]) => format(textAt(pattern), listed(rest));

/** Those of a `va_list`, which have no types of their own. */
function inSlots(pointer: number): Arguments {
  let next = pointer;
  return (type) => {
    const address = accessBytes(next, 8, "The next argument of this `va_list`");
    next += 8;
    return { type, value: cellOf(type).load(address) };
  };
}

function readLine(to: number, room: number, handle: number): number {
  const file = fileOf(handle);
  let line = byteString(file.readWhile((byte) => byte !== 10, room - 1));
  if (line.length < room - 1 && file.get() === 10) line += "\n";
  if (line) storeText(to, line);
  return line ? to : 0;
}

export const STDIO: Record<string, Builtin> = {
  printf: variadic(INT, [C_STRING], ([pattern], rest) => print(STDOUT, formatted(pattern, rest))),
  fprintf: variadic(INT, [STREAM, C_STRING], ([file, pattern], rest) => print(file, formatted(pattern, rest))),
  sprintf: variadic(INT, [CHARACTERS, C_STRING], ([to, pattern], rest) =>
    printInto(to, Infinity, formatted(pattern, rest)),
  ),
  snprintf: variadic(INT, [CHARACTERS, SIZE, C_STRING], ([to, room, pattern], rest) =>
    printInto(to, room, formatted(pattern, rest)),
  ),
  __print_slots: native(INT, [STREAM, C_STRING, SLOTS], (file, pattern, slots) =>
    print(file, format(textAt(pattern), inSlots(slots))),
  ),
  __print_slots_into: native(INT, [CHARACTERS, SIZE, C_STRING, SLOTS], (to, room, pattern, slots) =>
    printInto(to, room, format(textAt(pattern), inSlots(slots))),
  ),
  scanf: variadic(INT, [C_STRING], ([pattern], rest) => scan(fileOf(STDIN), textAt(pattern), rest)),
  fscanf: variadic(INT, [STREAM, C_STRING], ([file, pattern], rest) => scan(fileOf(file), textAt(pattern), rest)),
  sscanf: variadic(INT, [C_STRING, C_STRING], ([text, pattern], rest) =>
    scan(new Channel(new Contents(toBytes(textAt(text))), { reads: true, writes: false }), textAt(pattern), rest),
  ),
  puts: native(INT, [C_STRING], (text) => print(STDOUT, `${textAt(text)}\n`)),
  fputs: native(INT, [C_STRING, STREAM], (text, file) => print(file, textAt(text))),
  putchar: native(INT, [INT], (code) => put(code, STDOUT)),
  fputc: native(INT, [INT, STREAM], put),
  putc: native(INT, [INT, STREAM], put),
  perror: native(VOID, [C_STRING], (text) => {
    print(STDERR, `${text && textAt(text) ? `${textAt(text)}: ` : ""}${errorText(lastError())}\n`);
  }),
  fflush: native(INT, [STREAM], (file) => file && fileOf(file) && 0),
  setbuf: native(VOID, [STREAM, CHARACTERS], () => 0),
  setvbuf: native(INT, [STREAM, CHARACTERS, INT, SIZE], () => 0),
  fopen: native(STREAM, [C_STRING, C_STRING], open),
  __close_file: native(INT, [STREAM], (file) => {
    fileOf(file);
    close(file);
  }),
  fread: native(SIZE, [BYTES, SIZE, SIZE, STREAM], (to, size, count, file) => {
    const bytes = fileOf(file).read(Number(size) * Number(count));
    storeBytes(to, bytes);
    return size && Math.floor(bytes.length / Number(size));
  }),
  fwrite: native(SIZE, [CONST_BYTES, SIZE, SIZE, STREAM], (from, size, count, file) => {
    const length = Number(size) * Number(count);
    const start = length && accessBytes(from, length, "The source");
    return length && fileOf(file).write(memory.u8.subarray(start, start + length)) ? count : 0;
  }),
  fseek: native(INT, [STREAM, LONG, INT], (file, offset, origin) => (fileOf(file).seek(offset, origin) ? 0 : -1)),
  ftell: native(LONG, [STREAM], (file) => fileOf(file).readAt),
  rewind: native(VOID, [STREAM], (file) => fileOf(file).seek(0, 0)),
  feof: native(INT, [STREAM], (file) => fileOf(file).ended),
  ferror: native(INT, [STREAM], (file) => fileOf(file) && 0),
  fgets: native(CHARACTERS, [CHARACTERS, INT, STREAM], readLine),
  fgetc: native(INT, [STREAM], (file) => fileOf(file).get()),
  getc: native(INT, [STREAM], (file) => fileOf(file).get()),
  getchar: native(INT, [], () => fileOf(STDIN).get()),
  ungetc: native(INT, [INT, STREAM], (code, file) => (code !== END && fileOf(file).seek(-1, 1) ? code : END)),
  __remove_file: native(INT, [C_STRING], (pointer) => {
    const path = readString(pointer, "The path");
    if (kindOfFile(path) !== "file") return -1;
    writtenFiles().set(fileKey(path), undefined);
    return 0;
  }),
};
