import { expect, test } from "vitest";
import { casesIn, runPrepared } from "./cases";

const CASES = new Map(casesIn("projects"));

test.each([
  ["cube.texture-descriptor-never-written", /The update on line \d+ wrote 1 descriptor of that set, in binding 0\./],
  ["particles.no-barrier-before-vertex-input", /The barrier on line \d+ \(called from line \d+\) does not order/],
  ["shadow.set-bound-at-wrong-index", /differs from the one that `scene.layout` has there \(both/],
  ["shadow.compare-op-left-never", /`compareOp` is `VK_COMPARE_OP_NEVER`/],
])("the message of %s leads to the line at fault", async (name, words) => {
  expect((await runPrepared(CASES.get(name))).problems[0].message).toMatch(words);
});
