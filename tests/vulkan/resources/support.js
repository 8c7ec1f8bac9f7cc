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

/** Each case is the errors that it has, and a body. */
export function testCases(cases) {
  test.each(cases)("[%s] %s", (expected, body) => {
    const ids = new Set(errorsIn(body).map(({ id }) => shortId(id)));
    expect([...ids].sort().join(" ")).toBe(expected.split(" ").sort().join(" "));
  });
}
