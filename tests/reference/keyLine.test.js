import { expect, test } from "vitest";
import { firstDifference, keyLineOf } from "@/content/load/keyLine";

const PROGRAM = "set(1);\n// About set.\nother();\n// Change 2 to 3.\nset(2);\nsetAll();\n";

test("the key line has the name, and an invitation where there is a choice", () => {
  expect([["set"], ["setAll"], ["absent", "other"], []].map((names) => keyLineOf(PROGRAM, names))).toEqual([
    5, 6, 3, 5,
  ]);
});

test("a lesson's key line is the first that its solution changes", () => {
  expect(firstDifference(PROGRAM, PROGRAM.replace("other", "another"))).toBe(3);
});
