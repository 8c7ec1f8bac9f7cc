export const MAIN = "int main() { return 0; }\n";

/** A project from paths, or from contents by path. A file named main or starting with a digit has a `main`. */
export function projectOf(files, entry) {
  const contentOf = (path) => (/(^|\/)(main|\d\w*)\.cpp$/.test(path) ? MAIN : "");
  const pairs = Array.isArray(files) ? files.map((path) => [path, contentOf(path)]) : Object.entries(files);
  return { files: pairs.map(([path, content]) => ({ path, content })), entry };
}

/** FUZZ_RUNS makes the quick run a long one. */
export const FUZZ = { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
