import { expect, test } from "vitest";
import { after, before, drop, instead, pass, repeat, set, swap } from "@/content/demos/edits";

const PROGRAM = `VkRect2D area = {
    .extent = extent,
};
vkCmdSetScissor(pick(a, b), 0,
                1, &area);`;

test("set changes a member where the initializer names it, and assigns it otherwise", () => {
  expect(set("area.extent", "{1, 2}")(PROGRAM)).toContain("    .extent = {1, 2},\n};\nvkCmd");
  expect(set("area.offset.x", -1)(PROGRAM)).toContain("};\narea.offset.x = -1;\nvkCmd");
});

test("pass finds an argument by its parameter's name, past nested calls and line breaks", () => {
  expect(pass("vkCmdSetScissor", { scissorCount: 2 })(PROGRAM)).toContain(
    "(pick(a, b), 0,\n                2, &area);",
  );
});

test("drop comments out every line of a statement", () => {
  expect(drop("vkCmdSetScissor(")(PROGRAM)).toMatch(/\n\/\/ vkCmdSetScissor.*\n +\/\/ 1, &area\);$/);
});

test.each([
  ["swap", swap("absent", "")],
  ["drop", drop("absent")],
  ["instead", instead("absent")],
  ["before", before("absent", "")],
  ["after", after("absent", "")],
  ["repeat", repeat("absent")],
  ["set", set("absent.x", 1)],
  ["pass", pass("vkCmdSetScissor", { absent: 1 })],
])("%s fails loudly where it does not apply", (_, edit) => {
  expect(() => edit(PROGRAM)).toThrow("`absent`");
});
