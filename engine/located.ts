// Takes the engine's line numbers apart again, for the problems that leave it.
import { LINES_PER_FILE, localLine, type Place, placeOf, spellLines } from "./lines";
import type { Problem, Span } from "./problem";

const MAX_CALLERS = 8;

function localSpan(span: Span): Span {
  return span.line < LINES_PER_FILE ? span : { ...span, line: localLine(span.line), endLine: localLine(span.endLine) };
}

export function located(problem: Problem, callers: readonly Span[], paths: readonly string[]): Problem {
  const fileOf = ({ line }: Span) => placeOf(paths, line).file ?? paths[0];
  const file = fileOf(problem.span);
  const spell = (text: string) => spellLines(text, paths, file);
  // Calls inside a library's own text have no place in the project.
  const places: Place[] = callers.filter(({ line }) => line > 0).map(({ line }) => placeOf(paths, line));
  return {
    ...problem,
    file,
    span: localSpan(problem.span),
    message: spell(problem.message),
    ...(problem.fix && { fix: spell(problem.fix) }),
    ...(places.length > 0 && { callers: places.slice(0, MAX_CALLERS) }),
    ...(problem.quickFixes && {
      quickFixes: problem.quickFixes.map((fix) => ({
        ...fix,
        title: spell(fix.title),
        edits: fix.edits.map(({ span, text }) => ({ file: fileOf(span), span: localSpan(span), text })),
      })),
    }),
  };
}
