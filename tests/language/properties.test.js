// No text crashes or hangs the parser, the compiler or the interpreter.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Source } from "../../engine/language/text/source";
import { mutatedProgram, tokenSoup } from "./arbitraries";
import { runText } from "./support";

function holdsFor(arbitrary, numRuns) {
  const property = fc.property(arbitrary, (text) => {
    const { status, problems } = runText(text);
    const lineCount = new Source(text).lineStarts.length;
    expect(problems.filter(({ id }) => id === "PG-internal")).toEqual([]);
    expect(problems.some(({ severity }) => severity === "error")).toBe(status !== "finished");
    for (const { span } of problems)
      expect(span.line >= 1 && span.line <= span.endLine && span.endLine <= lineCount).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns });
}

test("any characters", () =>
  holdsFor(
    fc.string({ unit: fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), fc.string({ maxLength: 3 })) }),
    500,
  ));

test("any tokens", () => holdsFor(tokenSoup, 1500));

test("programs with tokens changed", () => holdsFor(mutatedProgram, 600));
