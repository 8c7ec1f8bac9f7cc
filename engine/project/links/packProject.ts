// Version 2: a project behind a checksum. docs/working/formats.md describes the bytes.
import { deflateSync } from "fflate";
import { isCode, type Project, withPlainLineEnds } from "../../files";
import { crc32 } from "../crc32";
import { inflateWithin, joinBytes } from "../inflate";
import { MAX_FILES, MAX_LINK_BYTES } from "../limits";
import { foldersAbove, projectPath } from "../paths";
import { fromPieces, isCount, isPiece, lengthOfPieces, type Piece, toPieces } from "./changes";
import type { LinkError } from "./linkErrors";
import { fromBase64Url, strictText, toBase64Url } from "./pack";
import { isProgramHash, programHash } from "./programHash";

interface LinkedFile {
  path: string;
  content: string | Uint8Array | Piece[];
}

/** A project in which a file may be pieces of a published example, the `base`. */
export interface LinkedProject {
  files: readonly LinkedFile[];
  entry?: string;
  base?: string;
}

/** The body's length in three bytes, then its checksum. */
const HEADER_BYTES = 7;

/** With a published example's text, the first file is held as its changes, where that is shorter. */
export function toLinked({ files, entry }: Project, example?: string): LinkedProject {
  const [first, ...rest] = files;
  if (example === undefined || typeof first.content !== "string") return { files, entry };
  const pieces = toPieces(example, first.content);
  const kept = lengthOfPieces(pieces.filter(Array.isArray));
  if (kept < 100) return { files, entry };
  return { files: [{ path: first.path, content: pieces }, ...rest], entry, base: programHash(example) };
}

export function fromLinked({ files, entry }: LinkedProject, base = ""): Project {
  return {
    files: files.map(({ path, content: held }) => {
      const content = Array.isArray(held) ? fromPieces(base, held) : held;
      return { path, content: typeof content === "string" && isCode(path) ? withPlainLineEnds(content) : content };
    }),
    entry,
  };
}

function payloadOf({ files, entry, base }: LinkedProject): Uint8Array {
  const rows = files.map(({ path, content }) => [path, content instanceof Uint8Array ? content.length : content]);
  const assets = files.flatMap(({ content }) => (content instanceof Uint8Array ? [content] : []));
  return joinBytes([new TextEncoder().encode(`${JSON.stringify({ files: rows, entry, base })}\n`), ...assets]);
}

export function fitsInLink(project: LinkedProject): boolean {
  const size = project.files.reduce((sum, { content }) => sum + content.length, 0);
  return size <= MAX_LINK_BYTES && payloadOf(project).length <= MAX_LINK_BYTES;
}

export function packProject(project: LinkedProject): string {
  const body = deflateSync(payloadOf(project), { level: 9 });
  const header = new DataView(new ArrayBuffer(HEADER_BYTES));
  header.setUint32(0, body.length << 8);
  header.setUint32(3, crc32(body));
  return toBase64Url(joinBytes([new Uint8Array(header.buffer), body]));
}

function parseTable(bytes: Uint8Array): Record<string, unknown> {
  try {
    return Object(JSON.parse(strictText(bytes) ?? ""));
  } catch {
    return {};
  }
}

/** The checksum shows only that nothing changed on the way: anyone can make a link, so all of it is checked. */
function readPayload(payload: Uint8Array): LinkedProject | LinkError {
  let next = payload.indexOf(10) + 1;
  const { files: rows, entry, base } = parseTable(payload.subarray(0, next));
  if (!Array.isArray(rows) || rows.length === 0) return "damaged";
  if (rows.length > MAX_FILES) return "tooLarge";
  if (base !== undefined && !(typeof base === "string" && isProgramHash(base))) return "damaged";

  const files: LinkedFile[] = [];
  let fromBase = 0;
  for (const row of rows) {
    const [path, content]: unknown[] = Array.isArray(row) ? row : [];
    if (typeof path !== "string" || projectPath(path) !== path) return "damaged";
    if (typeof content === "string") files.push({ path, content });
    else if (isCount(content)) {
      files.push({ path, content: payload.slice(next, next + content) });
      next += content;
    } else if (base && Array.isArray(content) && content.every(isPiece)) {
      files.push({ path, content });
      fromBase += lengthOfPieces(content);
    } else return "damaged";
  }
  const paths = new Set(files.map(({ path }) => path));
  const clash = paths.size < files.length || [...paths].flatMap(foldersAbove).some((folder) => paths.has(folder));
  if (clash || next !== payload.length) return "damaged";
  if (fromBase > MAX_LINK_BYTES) return "tooLarge";
  return { files, entry: typeof entry === "string" && paths.has(entry) ? entry : undefined, base };
}

export function unpackProject(data: string): LinkedProject | { error: LinkError } {
  const bytes = fromBase64Url(data);
  if (!bytes) return { error: "damaged" };
  if (bytes.length <= HEADER_BYTES) return { error: "cut" };
  const header = new DataView(bytes.buffer);
  const body = bytes.subarray(HEADER_BYTES);
  const isIntact = crc32(body) === header.getUint32(3);
  const length = header.getUint32(0) >>> 8;
  if (!isIntact && body.length < length) return { error: "cut" };
  if (!isIntact || body.length !== length) return { error: "damaged" };
  const payload = inflateWithin(body, MAX_LINK_BYTES);
  if (typeof payload === "string") return { error: payload === "tooLarge" ? payload : "damaged" };
  const project = readPayload(payload);
  return typeof project === "string" ? { error: project } : project;
}
