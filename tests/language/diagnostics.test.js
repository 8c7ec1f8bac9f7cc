import { expect, test } from "vitest";
import { applyEdits } from "../../engine/editing/fixes/apply";
import { NOT_MODELLED } from "../../engine/problem";
import { onlyProblem, runText } from "./support";

const lines = (text) => runText(text).problems.map(({ span }) => span.line);

test.each([
  ["vkCmdSetCulMode(commandBuffer, 0);", "vkCmdSetCullMode"],
  ["vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK);", "VK_CULL_MODE_BACK_BIT"],
  ["vkCmdSetCullMode(commandbuffer, 0);", "commandBuffer"],
  ["VkViewport v{}; v.widht = 1;", "width"],
  ["pgCreatePipeline({.cullmode = 0});", "cullMode"],
  ["unit32_t n = 1;", "uint32_t"],
  ["float f = (flaot)1;", "float"],
  ["auto v = glm::normalise(glm::vec3(1));", "normalize"],
  ["vec3 v(1);", "glm::vec3"],
  ["vector<int> v;", "std::vector"],
  ["std::vector<int> v; v.pushback(1);", "push_back"],
  ["#define SIDES 7\nint n = SIDE;", "SIDES"],
])("%j suggests %s, and the suggestion mends it", (text, suggestion) => {
  const { id, message, quickFixes } = onlyProblem(text);
  expect(id).toBe("PG-unknown-name");
  expect(message).toContain(`Did you mean \`${suggestion}\`?`);
  expect(runText(applyEdits(text, quickFixes[0].edits)).problems).toEqual([]);
});

test.each([
  ["glfwInit();", "no window"],
  ["glm::rotateNormalizedAxis(0);", "If it is spelled right"],
  [
    "struct A { int n; };\nstruct B : virtual A {};\nstruct C : virtual A {};\nstruct D : B, C {};\nD d;\nd.n = 1;",
    "virtual base",
  ],
  ["goto inside;\n{ inside: ; }", "into a block"],
  ["thread_local int n = 1;\nn++;\nstd::thread([] { n++; }).join();", "thread_local"],
])("%j is not modelled, once", (text, words) => {
  const { id, severity, message, fix } = onlyProblem(text);
  expect({ id, severity }).toEqual({ id: NOT_MODELLED, severity: "error" });
  expect(`${message} ${fix}`).toContain(words);
});

test.each([
  ["int i = 1;\nVkViewport v{i};", "PG-narrowing"],
  ["VkExtent2D e{-1, 1};", "PG-narrowing"],
  ["std::vector<int> v;\nVkExtent2D e{v.size()};", "PG-narrowing"],
  ["int n{1.0};", "PG-narrowing"],
  ["VkExtent2D e{.height = 1, .width = 2};\nassert(e.width == 2 && e.height == 1);", "PG-designator-order"],
  ["pgCreatePipeline({.cullMode = VK_FRONT_FACE_CLOCKWISE});", "PG-wrong-enum"],
  ["VkCullModeFlags mode = 0;\nmode |= VK_SHADER_STAGE_VERTEX_BIT;", "PG-wrong-enum"],
  ["const int N = 2;\nint f() { return N; }\nassert(f() == 2);", "PG-scope"],
])("%j only warns", (text, id) => {
  expect(onlyProblem(text)).toMatchObject({ id, severity: "warning" });
  expect(runText(text).status).toBe("finished");
});

test.each([
  "VkViewport v{0, 0, extent.width, extent.height, 0.0, 1};",
  "const int n = 4; VkExtent2D e{n, sizeof(int)};",
  "std::array<int, 2> a{}; VkExtent2D e{a.size()};",
  "int i = 1; glm::vec3 v{i, 0.5, 1u};",
  "bool on = true; VkFrontFace face{}; VkExtent2D e{on, face};",
  "VkCullModeFlags mode = VK_CULL_MODE_FRONT_BIT | VK_CULL_MODE_BACK_BIT;",
])("%j has nothing to warn of", (text) => {
  expect(runText(text).problems).toEqual([]);
});

test("independent errors are all reported, and what follows from one is not", () => {
  expect(
    lines("VkViewprot v;\nv.x = 1;\nint n = missing;\nn++;\nn = missing;\nif (absent) {\n  n = nullptr;\n}"),
  ).toEqual([1, 3, 6, 7]);
  expect(lines("auto f = [] { return missing; };\nint n = f();")).toEqual([1]);
  expect(lines("struct S { Missing m; int n; };\nS s{1, 2};\ns.m = 1;")).toEqual([1]);
  expect(lines("const int N = missing;\nint a[N];\na[0] = 1;")).toEqual([1]);
  expect(lines("void f(Missing m) {}\nf(1);")).toEqual([1]);
  expect(lines("int a = 1\nint b = 2;\nb = (a;\nb++;")).toEqual([1]);
  expect(lines("int a = 1\nint b = 2;\nb = a + ;\nb++;")).toEqual([1, 3]);
  expect(lines("for (int i = 0; i < 2; i++) {\n  i++;\nint n;")).toEqual([1]);
});

test("a wrong argument says what to pass", () => {
  const { message, fix, span } = onlyProblem(
    "VkViewport viewport{};\nvkCmdSetViewport(commandBuffer, 0, 1, viewport);",
  );
  expect(message).toBe(
    "The parameter `pViewports` of `vkCmdSetViewport` needs `const VkViewport*`, but `viewport` is `VkViewport`.",
  );
  expect(fix).toBe("Pass its address: `&viewport`.");
  expect(span).toEqual({ line: 2, column: 39, endLine: 2, endColumn: 47 });
});

test("top-level functions and structs stand before the body", () => {
  expect(
    runText('Late late{twice(2)};\nprintf("%d", late.n);\nint twice(int n) { return 2 * n; }\nstruct Late { int n; };')
      .output,
  ).toBe("4");
  expect(onlyProblem("int n = 1;\nint f() { return n; }").message).toContain("stand before that body");
  expect(runText('uint32_t f() { return extent.width; }\nint extent = 3;\nprintf("%u %d", f(), extent);').output).toBe(
    "512 3",
  );
});

test("the program's names hide those of a used namespace, unless only glm's function fits", () => {
  const text = `int length(int n) { return n; }
    float scale = 2;
    { using namespace glm; printf("%g %d %g", scale, length(3), length(vec2(3, 4))); }`;
  expect(runText(text).output).toBe("2 3 5");
});

test("a thread can start on a member function", () => {
  const text =
    'struct Job { int n = 1; void add(int m) { n += m; } };\nJob job;\nstd::thread(&Job::add, &job, 2).join();\nprintf("%d", job.n);';
  expect(runText(text)).toMatchObject({ output: "3", problems: [] });
});

test("with a main, variables are global and main runs", () => {
  const { output, problems } = runText(
    'int calls;\nvoid count() { calls++; }\nint main() { count(); printf("%d", calls); return 0; }',
  );
  expect(output).toBe("1");
  expect(problems).toMatchObject([{ id: "PG-main", severity: "hint" }]);
});

test("a failure of the engine is not blamed on the program", () => {
  const failing = {
    call() {
      throw new TypeError("broken");
    },
  };
  const [problem] = runText("\npgCube();", failing).problems;
  expect(problem).toMatchObject({ id: "PG-internal", span: { line: 2 } });
  expect(problem.message).toContain("not a mistake in the program");
});
