import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { listConcepts } from "../../content/load/concepts";
import { listGallery } from "../../content/load/gallery";
import { pictureOf } from "../../content/load/pictures";
import { readProject } from "../../content/load/program";
import { STARTERS } from "../../content/starters";
import { edit } from "./edit";

const PROGRAMS = new Map([
  ...STARTERS.map(({ program }) => [readProject(program), program]),
  ...[...listConcepts(), ...listGallery()].map(({ program, href }) => [program.project, href]),
]);

test.each([...PROGRAMS].map(([project, name]) => [name, project]))(
  "%s has no problem, and a picture worth showing",
  async (name, project) => {
    const { width, height, data } = PNG.sync.read(Buffer.from(await pictureOf(project, name)));
    const pixels = new Uint32Array(Uint8Array.from(data).buffer);
    expect([width, height]).toEqual([512, 512]);
    expect(pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length).toBeGreaterThan(0.1);
  },
);

test("a program with so much as a warning gets no picture, which fails the build", async () => {
  const allCulled = edit(readProject("concepts/winding"), [["BACK_BIT", "FRONT_AND_BACK"]]);
  await expect(pictureOf(allCulled, "/here/")).rejects.toThrow(
    /\/here\/ has problems:\nmain.cpp line \d+: PG-blank-culled/,
  );
});
