import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findRule } from "../../engine/vulkan/catalog";
import { problemsOf } from "./support";

const folder = new URL("../fixtures/conformance/", import.meta.url);
const programs = readdirSync(folder)
  .filter((file) => file.endsWith(".cpp"))
  .map((file) => readFileSync(new URL(file, folder), "utf8").split("\n"));

const CALL = /^(vk|pg)\w+\(.*;$|^[\w.[\]]+ = .*;$/;
const calls = [...new Set(programs.flat().filter((line) => /^(vk|pg)\w+\(commandBuffer[^a-z]*;$/.test(line)))];
const NUMBERS = ["0", "1", "2", "17", "4096", "0x7fffffff", "0xffffffffu"];

const EDITS = [
  () => "",
  (line) => `${line} ${line}`,
  (line, pick) => `${line} ${pick(calls)}`,
  (line, pick) => line.replace(/\b\d+\b(?!\.)/g, (number) => pick([number, ...NUMBERS])),
  (line) => line.replace(/&\w+|\b(pipeline|commandBuffer|renderPass|colorView)\b(?=[,;)])/, "nullptr"),
  (line, pick) => line.replace(/\bVK_[A-Z_]+\b/, (name) => `(decltype(${name}))${pick(NUMBERS)}`),
];

test("no mistake in Vulkan calls crashes the model, and every VUID that it reports has a page entry", () => {
  fc.assert(
    fc.property(fc.constantFrom(...programs), fc.infiniteStream(fc.noBias(fc.nat())), (program, numbers) => {
      const pick = (choices) => choices[numbers.next().value % choices.length];
      const edited = [...program];
      const editable = [...program.keys()].filter((index) => CALL.test(program[index]));
      for (let left = pick([1, 2, 4]); left > 0 && editable.length; left--) {
        const index = pick(editable);
        edited[index] = pick(EDITS)(edited[index], pick);
      }
      for (const { id, message } of problemsOf(edited.join("\n"))) {
        expect(id, message + edited.join("\n")).not.toBe("PG-internal");
        if (id.startsWith("VUID")) expect(findRule(id), id).toBeDefined();
        expect(message).not.toMatch(/\[object|line undefined|`undefined`/);
      }
    }),
    { seed: 7840, numRuns: 1500, endOnFailure: true },
  );
});
