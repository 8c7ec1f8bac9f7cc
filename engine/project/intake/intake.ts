// Makes a project of files as people have them.
import { fileKind, isCode, nameOf, type Project, type ProjectFile, withPlainLineEnds } from "../../files";
import { decodeText, exactText } from "../decode";
import { exceededSize, MAX_LISTED_FILES, type Refusal, Refused, tooManyFiles } from "../limits";
import { listed, quoted } from "../paths";
import { listArchive } from "./archive";
import { findExportedRuntime, findLibraries, findSideFolders } from "./foreign";
import { type Listed, tidyListing } from "./listing";

export interface Intake {
  project: Project;
  /** The folders around the project that were taken off its paths, with a slash at the end, or "". */
  top: string;
  /** What was left out or read in another encoding, as sentences. */
  remarks: string[];
}

/** Larger data is not for an editor, so it stays bytes. */
const MAX_EDITABLE_BYTES = 16 * 1024 * 1024;

const KIND_ORDER = ["source", "header", "shader"];

function inOrder(a: ProjectFile, b: ProjectFile): number {
  const rank = ({ path }: ProjectFile) => (KIND_ORDER.indexOf(fileKind(path)) + 4) % 4;
  return rank(a) - rank(b) || (a.path < b.path ? -1 : 1);
}

/** An executable of Linux or macOS, which has no ending to know it by. */
const isProgram = (bytes: Uint8Array) => ["127,69,76,70", "207,250,237,254"].includes(bytes.subarray(0, 4).join());

const stemOf = (path: string) => nameOf(path).replace(/\.\w+$/, "");

class Reader {
  readonly files: ProjectFile[] = [];
  readonly unreadable: string[] = [];
  readonly encodings = new Map<string, string[]>();
  private readonly taken: Listed[] = [];

  async take(batch: Listed[]): Promise<ProjectFile[]> {
    for (const file of batch) this.taken.push(file);
    const exceeded = exceededSize(this.taken);
    if (exceeded) throw new Refused(exceeded);
    const first = this.files.length;
    for (const { path, read } of batch) {
      const content = this.contentOf(path, await read());
      if (content !== undefined) this.files.push({ path, content });
    }
    return this.files.slice(first);
  }

  private contentOf(path: string, bytes: Uint8Array): ProjectFile["content"] | undefined {
    const kind = fileKind(path);
    if (kind === "picture" || kind === "spirv" || bytes.length > MAX_EDITABLE_BYTES) return bytes;
    if (kind === "other") return isProgram(bytes) ? undefined : (exactText(bytes) ?? bytes);
    const decoded = decodeText(bytes);
    if ("error" in decoded) {
      // Some builds call their SPIR-V `sky.vert`; and a binary `.obj` is a compiler's, not a model.
      if (kind === "shader" && bytes[0] === 3 && bytes[1] === 2) return bytes;
      if (isCode(path)) this.unreadable.push(path);
      return undefined;
    }
    const { text, encoding } = decoded;
    if (encoding !== "UTF-8") this.encodings.set(encoding, [...(this.encodings.get(encoding) ?? []), path]);
    return isCode(path) ? withPlainLineEnds(text) : text;
  }
}

const includedNames = (files: ProjectFile[]) =>
  files.flatMap(({ path, content }) =>
    typeof content === "string" && isCode(path)
      ? Array.from(
          content.matchAll(/#[ \t]*include[ \t]*["<](?:[^">\n]{0,300}[/\\])?([^">/\\\n]{1,200})/g),
          ([, name]) => name,
        )
      : [],
  );

/** Of build and third-party folders, only what the project's own files lack: headers that they include, and assets. */
async function takeWhatIsNeeded(reader: Reader, aside: Listed[]): Promise<void> {
  const own = new Set(reader.files.map(({ path }) => nameOf(path)));
  const ownStems = new Set(reader.files.filter(({ path }) => isCode(path)).map(({ path }) => stemOf(path)));
  const byName = new Map<string, Listed>();
  for (const file of aside.toReversed()) if (!own.has(nameOf(file.path))) byName.set(nameOf(file.path), file);
  const pull = (name: string) => {
    const file = byName.get(name);
    byName.delete(name);
    return file ?? [];
  };

  for (let added = [...reader.files]; added.length > 0; ) {
    const headers = includedNames(added).flatMap(pull);
    const sources = headers.flatMap(({ path }) => ["c", "cc", "cpp"].flatMap((end) => pull(`${stemOf(path)}.${end}`)));
    added = await reader.take([...headers, ...sources]);
  }
  const isAsset = ({ path }: Listed) =>
    /^(shader|spirv|picture)$/.test(fileKind(path)) || (fileKind(path) === "model" && !ownStems.has(stemOf(path)));
  const code = reader.files.map(({ path, content }) => (isCode(path) ? content : "")).join("\n");
  const words = new Set(code.match(/[\w-]+/g));
  const lacksShaders = !reader.files.some(({ path }) => fileKind(path) === "shader");
  const isWanted = ({ path }: Listed) =>
    words.has(nameOf(path).split(".")[0]) || (lacksShaders && fileKind(path) === "shader");
  await reader.take([...byName.values()].filter((file) => isAsset(file) && isWanted(file)));
}

async function read(listing: readonly Listed[]): Promise<Intake> {
  if (listing.length > MAX_LISTED_FILES) throw new Refused(tooManyFiles(MAX_LISTED_FILES));
  const { files, top, strays } = tidyListing(listing);
  const paths = files.map(({ path }) => path);
  const [libraryOf, sideFolderOf, isRuntime] = [
    findLibraries(paths),
    findSideFolders(paths),
    findExportedRuntime(paths),
  ];
  const candidates = files.filter(({ path }) => !libraryOf(path) && !isRuntime(path));
  const hasOwnSource = candidates.some(({ path }) => fileKind(path) === "source" && !sideFolderOf(path));
  const aside = new Set(hasOwnSource ? candidates.filter(({ path }) => sideFolderOf(path)) : []);

  const reader = new Reader();
  await reader.take(candidates.filter((file) => !aside.has(file)));
  if (aside.size > 0) await takeWhatIsNeeded(reader, [...aside]);

  const kept = new Set(reader.files.map(({ path }) => path));
  const libraries = [...new Set(paths.flatMap((path) => libraryOf(path) ?? []))];
  const folders = [...new Set([...aside].flatMap(({ path }) => (kept.has(path) ? [] : `${sideFolderOf(path)}/`)))];
  const remarks = [
    libraries.length > 0 && `Left out its copy of ${new Intl.ListFormat("en-GB").format(libraries)}.`,
    folders.length > 0 && `Left out what it does not use of ${listed(folders)}.`,
    reader.unreadable.length > 0 && `Left out ${listed(reader.unreadable)}: not text in an encoding that can be read.`,
    strays.length > 0 && `Left out ${listed(strays)}: the path leaves the project, or is too long.`,
    ...Array.from(reader.encodings, ([encoding, those]) => `Read ${listed(those, 2)} as ${encoding}.`),
  ];
  return { project: { files: reader.files.sort(inOrder) }, top, remarks: remarks.filter((remark) => remark !== false) };
}

async function orRefusal(work: () => Promise<Intake>): Promise<Intake | Refusal> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refused) return error.refusal;
    throw error;
  }
}

/** The result may have no source: such files can be added to another project. */
export const takeInFiles = (listing: readonly Listed[]) => orRefusal(() => read(listing));

export const takeInArchive = (bytes: Uint8Array) => orRefusal(() => read(listArchive(bytes)));

export const hasSource = ({ files }: Project): boolean => files.some(({ path }) => fileKind(path) === "source");

export const withoutSource = (name: string, { remarks }: Intake): Refusal => ({
  id: "PG-no-source",
  message: [`${quoted(name)} holds no C or C++ source.`, ...remarks].join(" "),
  fix: "Open a folder or zip with a `.cpp`, `.cc`, `.cxx` or `.c` file in it.",
});
