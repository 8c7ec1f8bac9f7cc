// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the variables are CMake's
import { describe, expect, onTestFinished, test } from "vitest";
import { readNativeFiles } from "@/content/load/native";
import { snippetFiles } from "@/engine/project/export/project";
import { wholeProgramFiles } from "@/engine/project/export/wholeProgram";
import { takeInArchive } from "@/engine/project/intake/intake";
import { zipFiles } from "@/engine/project/zip";
import { missingToolchain, NativeProject } from "@/scripts/native/project";
import { MAIN, projectOf } from "./support";

const textOf = (files, path) => files.find((file) => file.path === path)?.content;

const ODD = 'x") message(FATAL_ERROR $<${y};#`z`';

/** It prints the first byte of each file, or -1 where there is none. */
const READER = projectOf({
  "CMakeLists.txt": 'add_definitions(-DDATA="../data/")',
  "src/main.cpp": `#include <cstdio>
#include <string>
#include <own/count.h>
#include "../third_party/glm/glm/glm.hpp"
int first(std::string path) { FILE* file = fopen(path.c_str(), "rb"); return file ? fgetc(file) : -1; }
int main() {
  printf("%d %d %d ", first("shaders/vert.spv"), first(std::string("../spv/") + "b_frag" + ".spv"), first(DATA "größe 1.txt"));
  printf("%d %g", count(), glm::vec2(1, 2).y);
}`,
  [`src/${ODD}.cpp`]: "int count() { return 7; }",
  "include/own/count.h": "int count();",
  "shaders/a.vert": "#version 450\nvoid main() {}",
  [`${ODD}/b.frag`]: "#version 450\nvoid main() {}",
  "shaders/unused.comp": "not GLSL",
  "assets/data/größe 1.txt": "A",
});
const OPENED = ["shaders/vert.spv", "../spv/b_frag.spv", "../data/größe 1.txt", "/home/me/a.vert.spv"];

describe("a whole program's export", () => {
  const files = wholeProgramFiles(READER, OPENED);

  test("keeps the project's files, and says which have another name", () => {
    expect(textOf(files, "src/main.cpp")).toBe(textOf(READER.files, "src/main.cpp"));
    expect(textOf(files, "CMakeLists.original.txt")).toContain("add_definitions");
    expect(textOf(files, "BUILDING.md")).toMatch(/- `\/home\/me\/a.vert.spv`.*- `src\/x"\)/s);
  });

  test("puts no odd name into CMake, and no file outside the build folder", () => {
    const script = textOf(files, "CMakeLists.txt");
    expect(script).not.toMatch(/\$\{y\}|`z`|\.\.\/spv|home/);
    expect(script).toContain('compile_shader(vert "shaders/a.vert" "${PROJECT_BINARY_DIR}/bin/shaders/vert.spv")');
  });

  test("of a program that did not run compiles each shader to its usual place", () => {
    const script = textOf(wholeProgramFiles(projectOf({ "main.c": MAIN, "s/a.comp": "" }), []), "CMakeLists.txt");
    expect(script).toContain("/s/a.comp.spv");
  });

  test("includes the project's precompiled headers before each source", () => {
    const own = "target_precompile_headers(app PRIVATE <optional> src/all.h)";
    const project = projectOf({ "src/main.cpp": MAIN, "src/all.h": "", "CMakeLists.txt": own });
    const script = textOf(wholeProgramFiles(project, []), "CMakeLists.txt");
    expect(script).toMatch(/target_precompile_headers\(program PRIVATE\s+<optional>\s+\[\["src\/all.h"\]\]/);
    expect(script).toMatch(/target_include_directories\(program PRIVATE\s+"."/);
  });

  test("supplies the implementation of a library where the program has none", () => {
    const using = (start) =>
      wholeProgramFiles(projectOf({ "main.cpp": `${start}#include "stb_image.h"\n${MAIN}` }), []);
    expect(textOf(using(""), "vkplay_libraries.cpp")).toContain("STB_IMAGE_IMPLEMENTATION");
    expect(textOf(using("#define STB_IMAGE_IMPLEMENTATION\n"), "vkplay_libraries.cpp")).toBeUndefined();
  });

  test.skipIf(!process.env.REQUIRE_NATIVE && missingToolchain().length > 0)(
    "builds, and the program finds its files",
    { timeout: 300_000 },
    () => {
      const native = new NativeProject();
      onTestFinished(() => native.remove());
      native.build(zipFiles("app", files));
      expect(native.runTarget()).toMatchObject({ status: 0, stdout: expect.stringContaining("3 3 65 7 2") });
    },
  );
});

test("a snippet's export has its own shader in place of the given one, and opens again as a snippet", async () => {
  const files = snippetFiles(projectOf({ "main.cpp": "int x;\n", "shaders/flat.frag": "mine" }), readNativeFiles());
  expect(textOf(files, "shaders/flat.frag")).toBe("mine");
  const { project } = await takeInArchive(zipFiles("app", files));
  expect(project.files.map(({ path }) => path)).toEqual([
    "snippet.cpp",
    "shaders/flat.frag",
    "shaders/smooth.frag",
    "shaders/vertex.vert",
  ]);
});
