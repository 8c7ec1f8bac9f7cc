import { expect, test } from "vitest";
import { runProject } from "@/engine/run";
import { projectOf } from "./support";

const run = (command) =>
  runProject(
    projectOf({
      "CMakeLists.txt": `project(app)\n# The headers\n${command}`,
      "src/pch.h": "inline int answer() { return 42; }",
      "src/other.cpp": "int other() { return answer(); }",
      "src/main.cpp": 'int other();\nint main() { printf("%d", answer() + other()); }',
    }),
  );

test.each([
  "target_precompile_headers(app PRIVATE <vector> src/pch.h)",
  'target_precompile_headers(app PUBLIC [["pch.h"]])\ntarget_precompile_headers(tool REUSE_FROM app)',
  `target_precompile_headers(app PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:\${CMAKE_CURRENT_SOURCE_DIR}/src/pch.h>")`,
  `add_compile_options(-Wall -include \${PROJECT_SOURCE_DIR}/src/pch.h)`,
  'target_compile_options(app PRIVATE "SHELL:-include src/pch.h")',
  "target_compile_options(app PRIVATE /FIpch.h)",
])("every source starts with the header of %s", (command) => {
  expect(run(command)).toMatchObject({ problems: [], output: "84" });
});

test("a library that only the build includes is named on the script's line", () => {
  expect(run("target_precompile_headers(app PRIVATE src/pch.h <fmt/core.h>)").problems).toMatchObject([
    {
      id: "PG-not-modelled",
      file: "CMakeLists.txt",
      span: { line: 3 },
      message: expect.stringContaining("fmt/core.h"),
    },
  ]);
});
