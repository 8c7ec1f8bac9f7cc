import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { snippetProject } from "../../../engine/files";
import { runProject } from "../../../engine/run";

const PRELUDE = readFileSync(new URL("prelude.cpp", import.meta.url), "utf8");

/** A body that starts with `// 1.0` gets a device without synchronization2, timelines and dynamic rendering. */
export const programOf = (body) => `${PRELUDE}int main() { setUp(${!body.startsWith("// 1.0")});\n${body}\n}`;

/** The number of the body's first line. */
export const FIRST_LINE = PRELUDE.split("\n").length + 1;

export const runBody = (body) => runProject(snippetProject(programOf(body)));

export const errorsIn = (body) => runBody(body).problems.filter(({ severity }) => severity === "error");

/** A VUID's number, and any other identifier without its prefix. */
export const shortId = (id) => /\d{5}$/.exec(id)?.[0] ?? id.replace(/^(SYNC-HAZARD|VUID-\w+)-/, "");

/** Its errors, and with a `?` the rules that it is only warned of. */
export function rulesIn({ problems }) {
  const ids = problems.flatMap(({ id, severity }) => {
    if (severity === "error") return [shortId(id)];
    return id.startsWith("VUID") ? [`?${shortId(id)}`] : [];
  });
  return [...new Set(ids)].sort().join(" ");
}

/** Each case is the rules that it breaks, and a body. */
export function testCases(cases, run = runBody) {
  test.each(cases)("[%s] %s", (expected, body) => {
    const result = run(body);
    expect(rulesIn(result), result.problems[0]?.message).toBe(expected.split(" ").sort().join(" "));
  });
}
