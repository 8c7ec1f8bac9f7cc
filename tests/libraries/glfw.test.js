import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GLFW } from "../../engine/libraries/glfw/constants";
import { run } from "../../engine/run";
import { runWindow } from "../projects/window";

const OPEN = 'GLFWwindow* window = glfwCreateWindow(320, 200, "test", nullptr, nullptr);';
const program = (body, top = "") =>
  run(`#include <GLFW/glfw3.h>\n#include <cstdio>\n${top}\nint main() { glfwInit(); ${body} }`);

test("a window that presents nothing closes after a hundred turns", () => {
  const result = program(
    `${OPEN} int turns = 0; while (!glfwWindowShouldClose(window)) { glfwPollEvents(); turns++; } printf("%d", turns);`,
  );

  expect(result).toMatchObject({ whole: true, output: "100", problems: [] });
});

test("a window remembers what it is told", () => {
  const result = program(`glfwWindowHint(GLFW_RESIZABLE, GLFW_FALSE); ${OPEN}
    int own = 7, width; glfwSetWindowUserPointer(window, &own); glfwGetFramebufferSize(window, &width, nullptr);
    glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_DISABLED); glfwSetWindowShouldClose(window, GLFW_TRUE); glfwSetWindowTitle(window, "other");
    printf("%d %d %d %d %d %d %d", *(int*)glfwGetWindowUserPointer(window), width, glfwGetWindowAttrib(window, GLFW_RESIZABLE),
      glfwGetInputMode(window, GLFW_CURSOR) == GLFW_CURSOR_DISABLED, glfwWindowShouldClose(window), glfwGetKey(window, GLFW_KEY_W),
      glfwGetVideoMode(glfwGetPrimaryMonitor())->refreshRate);`);

  expect(result).toMatchObject({ output: "7 320 0 1 1 0 60", window: { title: "other" }, problems: [] });
});

test("a callback's setter returns the one before it", () => {
  const top = 'void first(GLFWwindow*, double, double) { puts("first"); } void hear(int, const char*) {}';
  const result = program(
    `${OPEN} printf("%d ", glfwSetScrollCallback(window, first) == nullptr); glfwSetErrorCallback(hear);
    printf("%d ", glfwSetErrorCallback(nullptr) == hear); glfwSetScrollCallback(window, nullptr)(window, 0, 0);`,
    top,
  );

  expect(result).toMatchObject({ output: "1 1 first\n", problems: [] });
});

test("GLFW's own errors reach the callback and the list", () => {
  const top = 'void hear(int code, const char* text) { printf("%x ", code); }';
  const result = program(`glfwSetErrorCallback(hear); glfwTerminate(); ${OPEN} printf("%d", window == nullptr);`, top);

  expect(result).toMatchObject({ output: "10001 1", problems: [{ id: "PG-glfw", severity: "warning" }] });
});

test.each([
  [`${OPEN} glfwDestroyWindow(window); glfwWindowShouldClose(window);`, "PG-glfw"],
  ["glfwWindowShouldClose(nullptr);", "PG-glfw"],
  ['glfwCreateWindow(100000, 100, "wide", nullptr, nullptr);', "PG-limit-picture"],
  [`${OPEN} while (true) glfwWaitEvents();`, "PG-waits-forever"],
])("%s ends the run", (body, id) => {
  expect(program(body)).toMatchObject({ status: "stopped", problems: [{ id, severity: "error" }] });
});

test.each([
  ['glfwDefaultWindowHints(); window = glfwCreateWindow(8, 8, "", NULL, NULL);', /GLFW_NO_API/],
  ["instanceInfo.enabledExtensionCount = 0;", /glfwGetRequiredInstanceExtensions/],
])("there is no surface after %s", async (instance, fix) => {
  const { problems } = await runWindow({ instance });

  expect(problems).toMatchObject([{ id: "PG-glfw", fix: expect.stringMatching(fix) }]);
});

const HEADER = "/usr/include/GLFW/glfw3.h";

test.skipIf(!existsSync(HEADER))("the constants are those of GLFW's header", () => {
  const defined = readFileSync(HEADER, "utf8").matchAll(/^#define GLFW_(\w+) +(\S+)/gm);
  const real = Object.fromEntries(Array.from(defined, ([, name, value]) => [name, value]));
  const resolve = (name) =>
    real[name]?.startsWith("GLFW_") ? resolve(real[name].slice("GLFW_".length)) : Number(real[name]);
  const wrong = Object.keys(GLFW).filter((name) => !/^VERSION_|LAST$/.test(name) && GLFW[name] !== resolve(name));

  expect(wrong).toEqual([]);
});
