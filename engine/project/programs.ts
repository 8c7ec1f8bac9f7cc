// Which programs a project holds, and which sources belong to the chosen one.
import { fileKind, folderOf, isCpp, type Project, type ProjectFile } from "../files";
import { isInside, sharedDepth } from "./paths";

const COMMENT_OR_LITERAL =
  /\/\/[^\n]*|\/\*.*?(?:\*\/|$)|R"(\w{0,16})\(.*?(?:\)\1"|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n]){1,4}'/gs;

export const withoutComments = (code: string): string =>
  code.replace(COMMENT_OR_LITERAL, (found) => (found.startsWith("/") ? " " : found));

const MAIN = /\b(?:int|auto|void)\s+(?:\w+\s+)?(?:main|w?WinMain)\s*\([^(){};]{0,300}\)[^{};]{0,40}\{/;

const scanned = new WeakMap<ProjectFile, boolean>();

/** A quick scan, not a parse: it has to be done for every file of a large folder. */
function definesMain(file: ProjectFile): boolean {
  const { path, content } = file;
  if (typeof content !== "string" || fileKind(path) !== "source") return false;
  const found = scanned.get(file) ?? MAIN.test(content.replace(COMMENT_OR_LITERAL, " "));
  scanned.set(file, found);
  return found;
}

export const findMains = ({ files }: Project): string[] => files.filter(definesMain).map(({ path }) => path);

/** Lower is likelier to be the project's own program: not a test or a tool, and called `main`. */
const unlikeliness = ({ path }: ProjectFile) =>
  (/(^|\/)(tests?|tools?|old|backup)[/_.]/i.test(path) ? 2 : 0) + (/(^|\/)main\.\w+$/i.test(path) ? 0 : 1);

/** The source to start from: the chosen one, or else the likeliest with a `main`, or else the first source. */
export function entryOf(project: Project): string | undefined {
  const sources = project.files.filter(({ path }) => fileKind(path) === "source");
  if (sources.some(({ path }) => path === project.entry)) return project.entry;
  return (sources.filter(definesMain).sort((a, b) => unlikeliness(a) - unlikeliness(b))[0] ?? sources[0])?.path;
}

/** The mains to choose from, where there are several and none of them is chosen. */
export function undecidedMains(project: Project): string[] | undefined {
  const mains = findMains(project);
  return mains.length > 1 && !project.files.some(({ path }) => path === project.entry) ? mains : undefined;
}

/** Whether a file is part of another program: it lies in the folder of another `main`, and nearer to that than to ours. */
export function belongsElsewhere(path: string, entry: string, otherMains: readonly string[]): boolean {
  const own = sharedDepth(path, entry);
  return otherMains.some((main) => {
    const home = folderOf(main).replace(/(^|\/)(src|source)$/i, "");
    // `src/` beside `tests/main.cpp` is shared; `two/src/` beside `one/src/main.cpp` is not.
    return main === path || (home !== "" && isInside(path, home) && sharedDepth(path, main) > own);
  });
}

/** The indices of the files to compile and link. */
export function sourcesOf(project: Project): number[] {
  const entry = entryOf(project) ?? "";
  const others = findMains(project).filter((main) => main !== entry);
  return project.files.flatMap(({ path }, index) =>
    fileKind(path) === "source" && !belongsElsewhere(path, entry, others) ? [index] : [],
  );
}

/** The chosen program's C and C++ as one text without comments, for a look at what it seems to do. */
export function codeOf(project: Project): string {
  const entry = entryOf(project) ?? "";
  const others = findMains(project).filter((main) => main !== entry);
  return project.files
    .filter(({ path }) => isCpp(path) && !belongsElsewhere(path, entry, others))
    .map(({ content }) => (typeof content === "string" ? withoutComments(content) : ""))
    .join("\n");
}

/** The string literals of some code that could be paths. */
export const pathLiterals = (code: string): string[] => [
  ...new Set(Array.from(code.matchAll(/"((?:\\\\|[^"\\\n%{}]){1,200}\.\w{2,5})"/g), ([, path]) => path)),
];
