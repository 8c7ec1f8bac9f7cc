import { expect, test } from "vitest";
import { compareErrors } from "@/scripts/differential/errors";
import { comparePictures } from "@/scripts/differential/pictures";

const at = (line, ...ids) => ids.map((id) => ({ id, line }));

test("a recorded error has to be found on its own line", () => {
  expect(compareErrors(at(3, "VUID-a"), at(3, "VUID-a"))).toEqual([]);
  expect(compareErrors(at(3, "VUID-a"), at(4, "VUID-a"))).toEqual([
    { kind: "misses", id: "VUID-a", line: 3 },
    { kind: "reports", id: "VUID-a", line: 4 },
  ]);
});

test("a faulty line may have two more rules of Vulkan, but not three, and no error of our own", () => {
  const extras = (...ids) => compareErrors(at(3, "VUID-a"), at(3, "VUID-a", ...ids)).length;
  expect([extras("VUID-b", "VUID-c"), extras("VUID-b", "VUID-c", "VUID-d"), extras("PG-b")]).toEqual([0, 3, 1]);
});

function whiteFrom(column) {
  const pixels = new Uint8Array(512 * 512 * 4);
  for (let row = 0; row < 512; row++) pixels.fill(255, (row * 512 + column) * 4, (row + 1) * 512 * 4);
  return pixels;
}

test("an edge may move by one pixel, but not by two", () => {
  expect(comparePictures(whiteFrom(100), whiteFrom(101))).toEqual({ wrong: 0, moved: 512, agree: true });
  expect(comparePictures(whiteFrom(100), whiteFrom(102))).toEqual({ wrong: 1024, moved: 0, agree: false });
});
