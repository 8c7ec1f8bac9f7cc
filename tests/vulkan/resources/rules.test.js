// The rules of memory, images, transfers and synchronization, one small program each.
import { describe, expect, test } from "vitest";
import { CASES as images } from "./images.cases";
import { CASES as memory } from "./memory.cases";
import { errorsIn, testCases } from "./support";
import { ENDLESS, CASES as sync } from "./sync.cases";
import { CASES as transfers } from "./transfers.cases";

describe.each(Object.entries({ memory, images, transfers, sync }))("%s", (_, cases) => testCases(cases));

test.each(ENDLESS)("a wait that nothing ends is an error: %s", (body) => {
  expect(errorsIn(body).map(({ id }) => id)).toEqual(["PG-waits-forever"]);
});
