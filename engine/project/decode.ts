import { MAX_SOURCE_BYTES } from "../limits";

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";

/** The error is a sentence for the user. */
export type DecodedFile = { text: string; encoding: Encoding } | { error: string };

/** No larger file can hold a program within the limit, even as UTF-16, so callers need not read past this. */
export const MAX_FILE_BYTES = 2 * MAX_SOURCE_BYTES + 2;

const TOO_LARGE = `The file is too large: a program can have at most ${MAX_SOURCE_BYTES / 1024} KiB of text.`;
const NOT_TEXT = "The file holds binary data, not the text of a program. Choose a .cpp source file.";
const UTF_32 = "The file is in UTF-32. Save it as UTF-8, UTF-16 or Windows-1252.";

/** Bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1, so TextDecoder cannot be trusted with them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A program that comes as one file. */
export function decodeFile(bytes: Uint8Array): DecodedFile {
  if (bytes.length > MAX_FILE_BYTES) return { error: TOO_LARGE };
  const file = decodeText(bytes);
  return "text" in file && new TextEncoder().encode(file.text).length > MAX_SOURCE_BYTES ? { error: TOO_LARGE } : file;
}

/** The text of a file, without its byte-order mark. Line ends are kept. */
export function decodeText(bytes: Uint8Array): DecodedFile {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return { error: UTF_32 };

  const marked = markedEncoding(bytes);
  const file = marked ? decodeUnicode(bytes, marked) : decodeUnmarked(bytes);
  if (!file && marked) return { error: `The file is marked as ${marked}, but it is cut short or damaged.` };
  if (!file || isBinary(file.text)) return { error: NOT_TEXT };
  return file;
}

/** The text of bytes that are plain UTF-8, so that a program which reads it gets the very same bytes. */
export function exactText(bytes: Uint8Array): string | undefined {
  const text = markedEncoding(bytes) || bytes.includes(0) ? undefined : decodeUnicode(bytes, "UTF-8")?.text;
  return text === undefined || isBinary(text) ? undefined : text;
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "UTF-8";
  if (startsWith(bytes, 0xff, 0xfe)) return "UTF-16LE";
  if (startsWith(bytes, 0xfe, 0xff)) return "UTF-16BE";
  return undefined;
}

function decodeUnmarked(bytes: Uint8Array) {
  if (bytes.includes(0)) return decodeUnicode(bytes, likelyByteOrder(bytes));
  return decodeUnicode(bytes, "UTF-8") ?? { text: decodeWindows1252(bytes), encoding: "Windows-1252" as const };
}

/** Every program has these characters, and with their two bytes swapped they are all but unused. */
const COMMON = new Set(Array.from(" \n;()/=", (character) => character.charCodeAt(0)));

function likelyByteOrder(bytes: Uint8Array): Encoding {
  const isCommon = (low: number, high: number) => Number(high === 0 && COMMON.has(low));
  let lead = 0;
  for (let index = 0; index + 1 < bytes.length; index += 2) {
    lead += isCommon(bytes[index], bytes[index + 1]) - isCommon(bytes[index + 1], bytes[index]);
  }
  return lead >= 0 ? "UTF-16LE" : "UTF-16BE";
}

function decodeUnicode(bytes: Uint8Array, encoding: Encoding) {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80]?.charCodeAt(0) ?? byte);
  return new TextDecoder("UTF-16LE").decode(units);
}

/** A stray control character is left for the parser to point at; a zero, or many of them, is not text. */
function isBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return text.includes("\0") || controls > Math.max(8, text.length / 20);
}
