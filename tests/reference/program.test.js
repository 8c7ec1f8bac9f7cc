import { expect, test } from "vitest";
import { shownAround } from "@/content/load/keyLine";
import { openProgram, readProject, textOf } from "@/content/load/program";
import { servedPath, servedPrograms } from "@/content/load/served";

const pathsOf = (name) => readProject(name).files.map(({ path }) => path);

test("a snippet has its own shaders, and the shared ones that it names", () => {
  expect(pathsOf("reference/vkCreateSampler")).toEqual(["main.cpp", "shaders/tiled.frag", "shaders/screen.vert"]);
  expect(pathsOf("reference/vkCmdSetCullMode")).toEqual(["main.cpp"]);
});

test("a folder adds to its base, and gets the starters' headers that it includes", () => {
  expect(pathsOf("reference/vkMapMemory").sort()).toEqual(["gpu.hpp", "main.cpp", "setup/check.hpp"]);
  const [own, base] = ["reference/vkCmdDrawIndirectCount", "starters/triangle"].map(readProject);
  expect(textOf(own, "shaders/triangle.vert")).toBe(textOf(base, "shaders/triangle.vert"));
  expect(textOf(own, "main.cpp")).toContain("vkCmdDrawIndirectCount");
});

test("a program that is not there is refused by name", () => {
  expect(() => readProject("reference/nothing")).toThrow("content/reference/nothing.cpp");
});

test("a whole program opens in the file and the function that have the name", () => {
  const { project, path, keyLine, shown } = openProgram("starters/triangle", { lineWith: ["vkQueuePresentKHR"] });
  const lines = textOf(project, path).split("\n");
  expect(path).toBe("setup/frames.hpp");
  expect(lines[keyLine - 1]).toContain("vkQueuePresentKHR(");
  const open = shown.flatMap(([first, last]) => lines.slice(first - 1, last)).join("\n");
  expect(open).toMatch(/^\/\/.*\ninline void endFrame.*\n}$/s);
  expect(open).not.toContain("vkAcquireNextImageKHR");
});

test("a method stays open without its class, whatever braces its strings and comments have", () => {
  const text = ["class A {", "  void f() {", '    g("}"); // }', "    h();", "  }", "  void k() {}", "};"].join("\n");
  expect(shownAround(text, [4])).toEqual([[2, 5]]);
});

test("whole programs are served once each, and snippets stay in their pages", () => {
  const names = servedPrograms().map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["starters/triangle", "reference/vkCreateInstance"]));
  expect(new Set(names).size).toBe(names.length);
  expect(servedPath("reference/vkCmdSetCullMode")).toBeUndefined();
});
