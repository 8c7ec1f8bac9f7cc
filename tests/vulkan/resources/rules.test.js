// The rules of memory, images, transfers and synchronization, one small program each.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run } from "@/engine/run";
import { CASES as images } from "./images.cases";
import { CASES as memory } from "./memory.cases";
import { CASES as passes } from "./passes.cases";
import { errorsIn, testCases } from "./support";
import { ENDLESS, CASES as sync } from "./sync.cases";
import { CASES as transfers } from "./transfers.cases";
import { CASES as twoQueues } from "./twoQueues.cases";

describe.each(Object.entries({ memory, images, transfers, sync, passes }))("%s", (_, cases) => testCases(cases));

describe("two queue families", () => {
  const start = readFileSync(new URL("twoQueues.cpp", import.meta.url), "utf8");
  testCases(twoQueues, (body) => run(start + body));
});

test.each(ENDLESS)("a wait that nothing ends is an error: %s", (body) => {
  expect(errorsIn(body).map(({ id }) => id)).toEqual(["PG-waits-forever"]);
});
