// A zip's table of contents. fflate's own reader trusts the sizes that an archive claims, and checks no checksum.
import { crc32 } from "../crc32";
import { inflateWithin } from "../inflate";
import { ARCHIVE_TOO_LARGE, MAX_ARCHIVE_BYTES, MAX_LISTED_FILES, Refused, spellSize, tooManyFiles } from "../limits";
import { quoted } from "../paths";
import type { Listed } from "./listing";

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

/** Bytes 0x80 to 0xA5 of code page 437, in which Windows writes the names that it does not mark as UTF-8. */
const OEM_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

const ZIP_AGAIN = "Make the zip again, or open the folder itself.";

const damaged = (what: string) =>
  new Refused({ id: "PG-archive-damaged", message: `The archive is damaged: ${what}.`, fix: ZIP_AGAIN });

const unsupported = (message: string) =>
  new Refused({ id: "PG-archive-unsupported", message, fix: "Unpack it yourself, and open the folder." });

export const isArchiveName = (name: string): boolean => /\.(zip|7z|rar|tar|tgz|gz|xz|bz2)$/i.test(name);

export const startsLikeZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

class Fields {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  private inside(at: number, size: number): number {
    if (at < 0 || at + size > this.bytes.length) throw damaged("its table of contents points past its end");
    return at;
  }

  u16 = (at: number) => this.view.getUint16(this.inside(at, 2), true);
  u32 = (at: number) => this.view.getUint32(this.inside(at, 4), true);
  u64 = (at: number) => this.u32(at) + this.u32(at + 4) * 2 ** 32;
  slice = (at: number, size: number) => this.bytes.subarray(this.inside(at, size), at + size);
}

function findDirectory(zip: Fields): { start: number; count: number } {
  // A comment of up to 64 KiB may follow the last record.
  for (let end = zip.bytes.length - 22; end >= Math.max(0, zip.bytes.length - 22 - 0xffff); end--) {
    if (zip.u32(end) !== END) continue;
    if (end < 20 || zip.u32(end - 20) !== END_64_LOCATOR) return { start: zip.u32(end + 16), count: zip.u16(end + 10) };
    const end64 = zip.u64(end - 12);
    return { start: zip.u64(end64 + 48), count: zip.u64(end64 + 32) };
  }
  if (startsLikeZip(zip.bytes)) throw damaged("its end is missing, as after a download that was cut short");
  throw unsupported("This file is not a zip archive, and only those can be opened.");
}

function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const letter = (byte: number) => OEM_LETTERS[byte - 0x80] ?? (byte === 0xe1 ? "ß" : "_");
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : letter(byte))).join("");
  }
}

/** Size, packed size and offset. Those that do not fit their own field stand in an extra one, in this order. */
function readMeasures(zip: Fields, entry: number): number[] {
  const measures = [24, 20, 42].map((field) => zip.u32(entry + field));
  const extras = entry + 46 + zip.u16(entry + 28);
  for (let at = extras; measures.includes(IN_ZIP64) && at < extras + zip.u16(entry + 30); at += 4 + zip.u16(at + 2)) {
    let taken = 0;
    if (zip.u16(at) === 1) return measures.map((value) => (value === IN_ZIP64 ? zip.u64(at + 4 + 8 * taken++) : value));
  }
  return measures;
}

function readContent(zip: Fields, entry: number, path: string): Uint8Array {
  const [size, packedSize, header] = readMeasures(zip, entry);
  const method = zip.u16(entry + 10);
  if (zip.u16(entry + 8) & 1) throw unsupported(`${quoted(path)} in the archive is locked with a password.`);
  if (method !== STORED && method !== DEFLATED)
    throw unsupported(`${quoted(path)} in the archive is packed by method ${method}, and only Deflate can be read.`);
  if (zip.u32(header) !== LOCAL_HEADER) throw damaged(`${quoted(path)} is not where its table of contents says`);
  const packed = zip.slice(header + 30 + zip.u16(header + 26) + zip.u16(header + 28), packedSize);
  const content = method === STORED || packedSize === 0 ? packed : inflateWithin(packed, size);
  if (content === "tooLarge") {
    throw new Refused({
      id: "PG-limit-archive",
      message: `${quoted(path)} inflates past the ${spellSize(size)} that the archive states for it, so reading stopped there.`,
      fix: ZIP_AGAIN,
    });
  }
  if (typeof content === "string" || content.length !== size || crc32(content) !== zip.u32(entry + 16))
    throw damaged(`${quoted(path)} does not match its checksum`);
  // A view would keep the whole archive alive, and take it along to the worker.
  return content === packed ? new Uint8Array(content) : content;
}

/** The archive's ordinary files. Nothing is inflated until it is read. */
export function listArchive(bytes: Uint8Array): Listed[] {
  if (bytes.length > MAX_ARCHIVE_BYTES) throw new Refused(ARCHIVE_TOO_LARGE);
  const zip = new Fields(bytes);
  const { start, count } = findDirectory(zip);
  if (count > MAX_LISTED_FILES) throw new Refused(tooManyFiles(MAX_LISTED_FILES));
  const files: Listed[] = [];
  for (let index = 0, next = start; index < count; index++) {
    const entry = next;
    if (zip.u32(entry) !== DIRECTORY_ENTRY) throw damaged("its table of contents cannot be read");
    next += 46 + zip.u16(entry + 28) + zip.u16(entry + 30) + zip.u16(entry + 32);
    const path = decodeName(zip.slice(entry + 46, zip.u16(entry + 28)));
    const isLink = zip.u32(entry + 38) >>> 28 === 0xa;
    if (isLink || /[/\\]$/.test(path)) continue;
    files.push({ path, size: readMeasures(zip, entry)[0], read: () => readContent(zip, entry, path) });
  }
  return files;
}
