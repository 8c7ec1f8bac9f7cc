import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../engine/run";
import { findRule } from "../../engine/vulkan/catalog";

const folder = new URL("../fixtures/conformance/", import.meta.url);
const read = (file) => readFileSync(new URL(file, folder), "utf8");
const names = readdirSync(folder).flatMap((file) => (file.endsWith(".cpp") ? file.slice(0, -4) : []));

test.each(names)("%s has the errors that the validation layer recorded", (name) => {
  const recorded = JSON.parse(read(`${name}.json`)).problems;
  const errors = run(read(`${name}.cpp`)).problems.filter(({ severity }) => severity === "error");
  const found = errors.map(({ id, span }) => ({ id, line: span.line }));

  expect(found).toEqual(expect.arrayContaining(recorded));
  // One faulty call may break more rules than the layer lists, but no other line has an error.
  expect(new Set(found.map(({ line }) => line))).toEqual(new Set(recorded.map(({ line }) => line)));
  expect(found.length).toBeLessThanOrEqual(recorded.length + 2);
  for (const { id, fix } of errors) {
    if (!id.startsWith("UNASSIGNED")) expect(findRule(id), id).toBeDefined();
    expect(fix, id).toBeTruthy();
  }
});
