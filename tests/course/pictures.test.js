import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { listConcepts } from "../../content/load/concepts";
import { listGallery } from "../../content/load/gallery";
import { pictureOf } from "../../content/load/pictures";
import { edit } from "./edit";

const PAGES = [...listConcepts(), ...listGallery()];

test.each(PAGES)("$href has no problem, and a picture worth showing", ({ program, href }) => {
  const { width, height, data } = PNG.sync.read(Buffer.from(pictureOf(program, href)));
  const pixels = new Uint32Array(Uint8Array.from(data).buffer);
  expect([width, height]).toEqual([512, 512]);
  expect(pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length).toBeGreaterThan(0.1);
});

test("a program with so much as a warning gets no picture, which fails the build", () => {
  const { program, href } = PAGES.find((page) => page.href === "/concepts/winding/");
  const allCulled = edit(program, [["BACK_BIT", "FRONT_AND_BACK"]]);
  expect(() => pictureOf(allCulled, href)).toThrow(/\/concepts\/winding\/ has problems:\nline \d+: PG-blank-culled/);
});
