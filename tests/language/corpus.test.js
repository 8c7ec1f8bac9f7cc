// The expected results come from g++: see native.test.js.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { onlyProblem, PROGRAMS, REJECTED, runText } from "./support";

test.each(PROGRAMS)("$name prints what g++'s build prints", ({ text, outputPath }) => {
  const { status, problems, output } = runText(text);
  expect(problems).toEqual([]);
  expect(output).toBe(readFileSync(outputPath, "utf8"));
  expect(status).toBe("finished");
});

test.each(REJECTED)("$text is rejected with one $id", ({ id, text }) => {
  expect(onlyProblem(text)).toMatchObject({ id, severity: "error" });
  expect(runText(text).status).toBe("rejected");
});
