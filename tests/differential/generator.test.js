import { expect, test } from "vitest";
import { COMMAND_TOPICS } from "@/content/load/topics";
import { run } from "@/engine/run";
import { generateProgram } from "@/scripts/differential/generator/program";

const programs = Array.from({ length: 120 }, (_, seed) => generateProgram(seed));
const errorsOf = ({ text }) => run(text).problems.filter(({ severity }) => severity === "error");

test("a seed always gives the same program, and no two seeds do", () => {
  expect(generateProgram(7)).toEqual(programs[7]);
  expect(new Set(programs.map(({ text }) => text.replace(/.*/, ""))).size).toBe(programs.length);
});

test("the programs that are meant to be valid have no errors, and draw", () => {
  for (const { text } of programs.filter(({ mistake }) => !mistake)) {
    const { problems, scene } = run(text);
    expect(
      problems.filter(({ severity }) => severity === "error"),
      text.split("\n")[0],
    ).toEqual([]);
    expect(scene.operations.some(({ kind }) => kind === "draw")).toBe(true);
  }
});

test("most slips break a rule of Vulkan, and none breaks the C++", () => {
  const errors = programs.filter(({ mistake }) => mistake).map(errorsOf);
  expect(errors.filter(({ length }) => length).length).toBeGreaterThan(errors.length / 2);
  expect(errors.flat().filter(({ id }) => !id.startsWith("VUID-"))).toEqual([]);
});

test("the programs use the commands around graphics state", () => {
  const everything = programs.map(({ text }) => text).join("");
  const used = COMMAND_TOPICS.filter((command) => everything.includes(`${command}(`));
  const unset = COMMAND_TOPICS.filter((command) => /^vkCmdSet(?!Event)/.test(command) && !used.includes(command));
  expect(used.length).toBeGreaterThanOrEqual(63);
  expect(unset).toEqual(["vkCmdSetDepthBounds", "vkCmdSetDepthBoundsTestEnable"]);
});
