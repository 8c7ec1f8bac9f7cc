// Paths as people and their tools write them, and as a project holds them.

const MAX_PATH_LENGTH = 400;
const MAX_DEPTH = 24;

/** What would be obeyed instead of shown, or would break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** A written path's steps, with `.` and inner `..` worked out. `ups` counts the `..` that are left at its start. */
export function stepsOf(written: string): { steps: string[]; ups: number } {
  const steps: string[] = [];
  let ups = 0;
  for (const step of written
    .normalize()
    .replace(/^[a-z]:/i, "")
    .split(/[/\\]/)) {
    if (step === "..") ups += steps.pop() === undefined ? 1 : 0;
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return { steps, ups };
}

/** The path inside a project, or undefined where it would leave the project or names nothing. */
export function projectPath(written: string): string | undefined {
  const { steps, ups } = stepsOf(written.replace(UNPRINTABLE, "_"));
  const path = steps.join("/");
  // Windows drops the dots and spaces that end a name, and reads `C:` as a drive.
  const misread = steps.some((step) => /^[. ]+$/.test(step)) || /^[a-z]:/i.test(path);
  const tooLong = path.length > MAX_PATH_LENGTH || steps.length > MAX_DEPTH;
  return ups > 0 || misread || tooLong || path === "" ? undefined : path;
}

export const isInside = (path: string, folder: string): boolean => folder === "" || path.startsWith(`${folder}/`);

/** Each folder above a file, from the outermost: `a` and `a/b` for `a/b/c`. */
export const foldersAbove = (path: string): string[] =>
  Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));

/** How many folders two paths share, from the root. */
export function sharedDepth(a: string, b: string): number {
  return foldersAbove(a).filter((folder) => isInside(b, folder)).length;
}

/** A path as code in a message. */
export const quoted = (path: string): string =>
  `\`${path.slice(0, MAX_PATH_LENGTH).replace(UNPRINTABLE, "_").replaceAll("`", "'")}\``;

/** "`a`, `b` and `c`", cut short where there are many. */
export function listed(paths: readonly string[], most = 4): string {
  const shown = paths.slice(0, most).map(quoted);
  const last = paths.length > most ? `${(paths.length - most).toLocaleString("en")} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : (last ?? "");
}

/** Why a file cannot have this name beside the others, as a sentence. */
export function faultOfName(written: string, others: readonly string[]): string | undefined {
  if (written.trim() === "" || /[/\\]$/.test(written)) return "A file needs a name, such as `shaders/sky.frag`.";
  if (written.length > MAX_PATH_LENGTH || stepsOf(written).steps.length > MAX_DEPTH)
    return `A path can have at most ${MAX_PATH_LENGTH} characters, in ${MAX_DEPTH} parts.`;
  const path = projectPath(written);
  if (!path || /^([/\\]|[a-z]:)/i.test(written)) return "The path must stay inside the project.";
  if (/[<>:"|?*]/.test(path)) return 'Windows allows none of `< > : " | ? *` in a name.';
  const lower = path.toLowerCase();
  const clash = others.find((other) => {
    const taken = other.toLowerCase();
    return taken === lower || isInside(taken, lower) || isInside(lower, taken);
  });
  return clash && `The project already has ${quoted(clash)}.`;
}
