import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lineIn } from "../../engine/lines";
import { runFiles } from "./support";

const printing = (head, ...values) =>
  `${head}\nint main() { printf("${values.map(() => "%d").join(" ")}", ${values}); }`;

function outputOf(files) {
  const { problems, output } = runFiles(files);
  expect(problems).toEqual([]);
  return output;
}

function problemOf(files) {
  const { problems } = runFiles(files);
  expect(problems).toHaveLength(1);
  return problems[0];
}

describe("#include", () => {
  test.each([
    ["beside the source", '"n.h"', "app/n.h"],
    ["above it", '"../shared/n.h"', "shared/n.h"],
    ["in include/", "<lib/n.h>", "include/lib/n.h"],
    ["in src/", '"n.h"', "src/n.h"],
    ["in any folder", '"n.h"', "far/away/n.h"],
    ["by backslashes", '"..\\shared\\n.h"', "shared/n.h"],
    ["in another case", '"N.H"', "app/n.h"],
    ["with a standard header's name", '"math.h"', "app/math.h"],
    ["with a library header's name", '"glm.hpp"', "app/glm.hpp"],
  ])("finds a header %s", (_, name, path) => {
    expect(outputOf({ "app/main.cpp": printing(`#include ${name}`, "N"), [path]: "#define N 7" })).toBe("7");
  });

  test("prefers the header beside the file that includes it", () => {
    const files = { "a/n.h": "#define N 1", "b/n.h": "#define N 2", "b/m.h": '#include "n.h"' };
    expect(outputOf({ ...files, "a/main.cpp": printing('#include "b/m.h"', "N") })).toBe("2");
  });

  test("reads guarded headers once, and others each time", () => {
    const files = {
      "once.h": "#pragma once\nint a = 1;",
      "guard.h": "#ifndef G\n#define G\nint b = 2;\n#endif",
      "row.inc": "3,",
    };
    const twice = (name) => `#include "${name}"\n`.repeat(2);
    const head = `${twice("once.h")}${twice("guard.h")}int c[] = {\n${twice("row.inc")}};`;
    expect(outputOf({ ...files, "main.cpp": printing(head, "a + b", "c[0] + c[1]") })).toBe("3 6");
  });

  test("takes our libraries in place of the project's copies", () => {
    const copies = { "ext/glm/glm.hpp": "#error copy", "ext/stb_image.h": "#error copy", "String.h": "#error own" };
    const head = '#include "ext/glm/glm.hpp"\n#include "stb_image.h"\n#include <string.h>';
    expect(outputOf({ ...copies, "main.cpp": printing(head, "glm::ivec2(4).y") })).toBe("4");
  });

  test.each([
    ["#include <SDL2/SDL.h>\n#include <SDL2/SDL_vulkan.h>", "SDL_Init(0);", "SDL"],
    ['#include "vk_mem_alloc.h"', "VmaAllocator a;", "VMA"],
    ["#include <vulkan/vulkan.hpp>", "vk::Instance i;", "Vulkan-Hpp"],
    ['#include "imgui.h"', "ImGui::Begin();", "ImGui"],
    ["#include <rare/thing.h>", "rare::go();", "rare/thing.h"],
  ])("%s is one library that is not modelled", (head, body, name) => {
    const problem = problemOf({ "main.cpp": `${head}\nint main() { ${body} }` });
    expect(problem).toMatchObject({ id: "PG-not-modelled", span: { line: 1 } });
    expect(problem.message).toContain(name);
  });

  test("lets a program include Vulkan-Hpp for the C API", () => {
    expect(outputOf({ "main.cpp": printing("#include <vulkan/vulkan.hpp>", "VK_SUCCESS") })).toBe("0");
  });

  test("names a header that is missing, and nothing that follows from it", () => {
    const problem = problemOf({ "main.cpp": '\n#include "mesh.h"\nint main() { Mesh m; }' });
    expect(problem).toMatchObject({ id: "PG-missing-file", span: { line: 2 } });
  });

  test("puts a header's error on its own line", () => {
    const problem = problemOf({ "main.cpp": '#include "a.h"\nint main() {}', "a.h": "\n\nint n = nothing;" });
    expect(problem).toMatchObject({ id: "PG-unknown-name", span: { line: lineIn(1, 3) } });
  });

  test("refuses headers without end", () => {
    const main = '#include "h0.h"\nint main() {}';
    expect(problemOf({ "main.cpp": main, "h0.h": '#include "h0.h"' }).id).toBe("PG-limit-includes");
    const doubling = Array.from({ length: 40 }, (_, n) => [`h${n}.h`, `#include "h${n + 1}.h"\n`.repeat(2)]);
    expect(problemOf({ "main.cpp": main, ...Object.fromEntries(doubling), "h40.h": "" }).id).toBe("PG-limit-includes");
  });
});

test("the preprocessor knows what g++'s knows", () => {
  const text = `#if __has_include("a.h") && __has_include(<vector>) && !__has_include(<SDL.h>) && __linux__ && !defined _WIN32
#define SAY(format, ...) printf(format __VA_OPT__(,) __VA_ARGS__)
#define GNU(format, rest...) printf(format, ##rest)
#endif
#define NDEBUG
#include "a.h"
int main() { assert(false); SAY("a "); SAY("%s:%d ", __FILE__, __LINE__); GNU("%d ", line); GNU("z"); }`;
  expect(outputOf({ "a.h": "\nint line = __LINE__;", "src/main.cpp": text })).toBe("a src/main.cpp:7 2 z");
});

test.each([
  [false, "statements", 'printf("main");'],
  [false, "main with a helper", "int main() { pgCube(); }"],
  [false, "main with a given object", "int main() { vkDeviceWaitIdle(device); }"],
  [false, "main that is left out", "#if 0\nint main() {}\n#endif"],
  [true, "main alone", "int main() {}"],
  [true, "main with a device of its own", "VkDevice device;\nint main() { vkDeviceWaitIdle(device); }"],
  [true, "an instance", "int main() { vkCreateInstance(nullptr, nullptr, nullptr); pgCube(); }"],
])("whole is %s for %s", (whole, _, text) => {
  expect(runFiles({ "main.cpp": text }).whole).toBe(whole);
});

test("standard error and the exit code are kept apart", () => {
  const result = runFiles({ "main.cpp": 'int main() { puts("a"); fprintf(stderr, "b"); puts("c"); exit(3); }' });
  expect(result).toMatchObject({ output: "a\nbc\n", stdout: "a\nc\n", stderr: "b", exitCode: 3 });
});

test("a function may be defined in another source", () => {
  const files = { "f.h": "int f();", "f.cpp": '#include "f.h"\nint f() { return 5; }' };
  expect(outputOf({ "main.cpp": printing('#include "f.h"', "f()"), ...files })).toBe("5");
});

test("the project's build says which sources count, and what is defined", () => {
  const files = { "other.cpp": "int main() { nothing; }", "main.cpp": 'int main() { puts(FOLDER "/a"); }' };
  expect(runFiles(files, undefined, { units: [1], defines: { FOLDER: '"shaders"' } }).output).toBe("shaders/a\n");
});

test("a platform's header is in the way only where something of it is used", () => {
  expect(outputOf({ "main.cpp": printing("#include <Windows.h>", 1) })).toBe("1");
  const problem = problemOf({ "main.cpp": "#include <Windows.h>\nint main() { HWND window; Sleep(1); }" });
  expect(problem.message).toContain("`HWND` on line 2");
  expect(problem).toMatchObject({ id: "PG-not-modelled", span: { line: 1 } });
});

test("glm's options hold for a source that defines them before it includes glm", () => {
  const [define, include] = ["#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n", "#include <glm/glm.hpp>\n"];
  const depth = "int(glm::ortho(0.f, 1.f, 0.f, 1.f, 0.f, 1.f)[2][2])";
  const { problems, output } = runFiles({
    "main.cpp": printing(`${define}${include}int late();`, depth, "late()"),
    "late.cpp": `${include}${define}int late() { return ${depth}; }`,
    "harmless.cpp": include + define,
  });
  expect(output).toBe("-1 -2");
  expect(problems).toMatchObject([{ id: "PG-preprocessor", span: { line: lineIn(1, 2) } }]);
});

test("what Visual C++'s library adds is understood", () => {
  const body =
    'char s[8]; sprintf_s(s, "%d", int(_countof(s))); try { throw std::exception(s); } catch (std::exception& e) { puts(e.what()); }';
  expect(outputOf({ "main.cpp": `int main() { ${body} }` })).toBe("8\n");
});

test("a whole program has more room than a snippet, and limits of its own", () => {
  const holding = (mebibytes) => ({ "main.cpp": printing("", `std::vector<char>(${mebibytes} << 20, 1).back()`) });
  expect(outputOf(holding(150))).toBe("1");
  expect(problemOf(holding(193))).toMatchObject({ id: "PG-limit-memory", message: expect.stringContaining("192 MiB") });
  expect(problemOf({ "main.cpp": "int main() { for (;;) { char b[9000] = {}; } }" }).message).toContain("600,000,000");
});

test("no mixture of directives makes the playground itself fail", () => {
  const pieces =
    `\n#include \n#define \n#if \n#ifdef \n#elif \n#else \n#endif \n#undef \n#pragma once pack push pop "a.h" "main.cpp" <a.h> < >
    __has_include defined __VA_OPT__ __VA_ARGS__ __FILE__ __LINE__ F F( X ( ) ) , ... # ## 1 2ms "t"s L'c' \\ ; \n`.split(
      " ",
    );
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }).map((all) => all.join(" "));
  fc.assert(
    fc.property(text, text, (header, main) => {
      const { problems } = runFiles({ "main.cpp": `#include "a.h"\n${main}\nint main() {}`, "a.h": header });
      expect(problems.filter(({ id, span }) => id === "PG-internal" || !(span.line > 0))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a program may declare a name that is a macro in a header that it does not include", () => {
  expect(outputOf({ "main.cpp": printing("constexpr float M_PI = 3;", "int(M_PI * 2)") })).toBe("6");
});
