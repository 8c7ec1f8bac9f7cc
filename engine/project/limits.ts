import { isCode, type Project } from "../files";
import { LINES_PER_FILE } from "../lines";
import { quoted } from "./paths";

const MIB = 1024 * 1024;

export const MAX_FILES = 2000;
/** In a folder or an archive, counting what is then left out. */
export const MAX_LISTED_FILES = 100_000;
export const MAX_CODE_FILE_BYTES = 2 * MIB;
export const MAX_CODE_BYTES = 8 * MIB;
export const MAX_PROJECT_BYTES = 128 * MIB;
export const MAX_ARCHIVE_BYTES = 256 * MIB;
/** What a link of version 2 may inflate to. */
export const MAX_LINK_BYTES = 2 * MIB;

/** Why something does not open or run, in the words of a Problem. */
export interface Refusal {
  id: string;
  message: string;
  fix: string;
}

/** Ends the reading of a project from deep inside it. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export function spellSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} ${bytes === 1 ? "byte" : "bytes"}`;
  const [amount, unit] = bytes < MIB ? [bytes / 1024, "KiB"] : [bytes / MIB, "MiB"];
  return `${(Math.ceil(amount * 10) / 10).toLocaleString("en")} ${unit}`;
}

const ONLY_WHAT_IS_NEEDED = "Open only the program's own sources, its shaders and the files that it reads.";

export const tooManyFiles = (limit: number): Refusal => ({
  id: "PG-limit-files",
  message: `The project has more than ${limit.toLocaleString("en")} files, which is the limit.`,
  fix: ONLY_WHAT_IS_NEEDED,
});

export const ARCHIVE_TOO_LARGE: Refusal = {
  id: "PG-limit-archive",
  message: `The archive is larger than ${spellSize(MAX_ARCHIVE_BYTES)}, which is the limit.`,
  fix: ONLY_WHAT_IS_NEEDED,
};

interface Sized {
  path: string;
  size: number;
}

const total = (files: readonly Sized[]) => files.reduce((sum, { size }) => sum + size, 0);

const largest = (files: readonly Sized[]) => files.reduce((a, b) => (b.size > a.size ? b : a));

/** From sizes alone, so that nothing too large is ever read or inflated. */
export function exceededSize(files: readonly Sized[]): Refusal | undefined {
  if (files.length > MAX_FILES) return tooManyFiles(MAX_FILES);
  const code = files.filter(({ path }) => isCode(path));
  const huge = code.find(({ size }) => size > MAX_CODE_FILE_BYTES);
  if (huge) {
    return {
      id: "PG-limit-source",
      message: `${quoted(huge.path)} has ${spellSize(huge.size)}, and the limit for one source file is ${spellSize(MAX_CODE_FILE_BYTES)}.`,
      fix: "Split the file, or read its data from a file at run time.",
    };
  }
  const groups = [
    { id: "PG-limit-source", what: "sources", members: code, limit: MAX_CODE_BYTES },
    { id: "PG-limit-assets", what: "files", members: files, limit: MAX_PROJECT_BYTES },
  ];
  const over = groups.find(({ members, limit }) => total(members) > limit);
  if (!over) return undefined;
  const { path, size } = largest(over.members);
  return {
    id: over.id,
    message: `The project's ${over.what} have ${spellSize(total(over.members))} together, and the limit is ${spellSize(over.limit)}. The largest is ${quoted(path)}, with ${spellSize(size)}.`,
    fix: ONLY_WHAT_IS_NEEDED,
  };
}

export function exceededLimit({ files }: Project): Refusal | undefined {
  const exceeded = exceededSize(files.map(({ path, content }) => ({ path, size: content.length })));
  if (exceeded) return exceeded;
  const long = files.find(
    ({ path, content }) =>
      typeof content === "string" &&
      content.length >= LINES_PER_FILE - 1 &&
      isCode(path) &&
      content.split(/\r\n?|\n/).length >= LINES_PER_FILE,
  );
  return (
    long && {
      id: "PG-limit-source",
      message: `${quoted(long.path)} has ${LINES_PER_FILE.toLocaleString("en")} lines or more, which is the limit for one file.`,
      fix: "Split the file.",
    }
  );
}
