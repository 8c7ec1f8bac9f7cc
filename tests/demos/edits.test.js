import { expect, test } from "vitest";
import { after, all, before, drop, instead, moved, pass, repeat, set, swap } from "@/content/demos/edits";
import { addFile, inFile, joined, split } from "@/content/demos/files";

const PROGRAM = `VkRect2D area = {
    .extent = extent,
};
vkCmdSetScissor(pick(a, b), 0,
                1, &area);`;

test("set changes a member where the initializer names it, and assigns it otherwise", () => {
  expect(set("area.extent", "{1, 2}")(PROGRAM)).toContain("    .extent = {1, 2},\n};\nvkCmd");
  expect(set("area.offset.x", -1)(PROGRAM)).toContain("};\narea.offset.x = -1;\nvkCmd");
});

test("set also finds a member among others on one line, in braces without an equals sign", () => {
  const text = "    VkRect2D area{.offset = {1, 2}, .extent = pick(a, b)};";
  expect(set("area.offset", "{}")(text)).toBe("    VkRect2D area{.offset = {}, .extent = pick(a, b)};");
  expect(set("area.extent", "all")(text)).toBe("    VkRect2D area{.offset = {1, 2}, .extent = all};");
});

test("moved takes a statement out of its place", () => {
  expect(moved("last(1);", "first(")("first();\nsecond();\nlast(1);\n")).toBe("last(1);\nfirst();\nsecond();\n");
});

test("an edit can add a file, and be confined to one", () => {
  const edit = all(addFile("b.frag", "same"), inFile("b.frag", swap("same", "other")));
  expect(split(edit(joined({ "main.cpp": "same", "a.vert": "same" })), "main.cpp")).toEqual({
    "main.cpp": "same\n",
    "a.vert": "same\n",
    "b.frag": "other\n",
  });
});

test("pass finds an argument by its parameter's name, past nested calls and line breaks", () => {
  expect(pass("vkCmdSetScissor", { scissorCount: 2 })(PROGRAM)).toContain(
    "(pick(a, b), 0,\n                2, &area);",
  );
});

test("drop comments out every line of a statement", () => {
  expect(drop("vkCmdSetScissor(")(PROGRAM)).toMatch(/\n\/\/ vkCmdSetScissor.*\n\/\/ +1, &area\);$/);
});

test.each([
  ["swap", swap("absent", "")],
  ["drop", drop("absent")],
  ["instead", instead("absent")],
  ["before", before("absent", "")],
  ["after", after("absent", "")],
  ["inFile", inFile("`absent`", all())],
  ["repeat", repeat("absent")],
  ["set", set("absent.x", 1)],
  ["pass", pass("vkCmdSetScissor", { absent: 1 })],
])("%s fails loudly where it does not apply", (_, edit) => {
  expect(() => edit(PROGRAM)).toThrow("`absent`");
});
