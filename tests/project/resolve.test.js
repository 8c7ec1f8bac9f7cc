import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { shaderStage } from "@/engine/files";
import { configure } from "@/engine/project/configure";
import { findMains, sourcesOf, undecidedMains } from "@/engine/project/programs";
import { resolvePath } from "@/engine/project/resolve";
import { MAIN, projectOf } from "./support";

function opened(project, path) {
  const resolved = resolvePath(project, path);
  return resolved.missing ? undefined : project.files[resolved.index].path;
}

describe("a program that reads SPIR-V", () => {
  test.each([
    ["shaders/lit.vert.spv", "shaders/lit.vert"],
    ["shaders/lit_vert.spv", "shaders/lit.vert"],
    ["shaders/litVert.spv", "shaders/lit.vert"],
    ["shaders/litvert.spv", "shaders/lit.vert"],
    ["shaders/vert_lit.spv", "shaders/lit.vert"],
    ["shaders/f_lit.spv", "shaders/lit.frag"],
    ["shaders/lit.vs.spv", "shaders/lit.vert"],
    ["../../shaders/lit.frag.spv", "shaders/lit.frag"],
    ["..\\Shaders\\Lit.frag.spv", "shaders/lit.frag"],
    ["C:\\Users\\me\\app\\shaders\\lit.frag.spv", "shaders/lit.frag"],
    ["./build/spv/lit.frag.spv", "shaders/lit.frag"],
    ["shaders/frag.spv", "shaders/lit.frag"],
    ["fragment_shader.spv", "shaders/lit.frag"],
    ["shaders/sky.vert.spv", "shaders/sky_vs.glsl"],
    ["shaders/sky_vs.spv", "shaders/sky_vs.glsl"],
    ["shaders/blur.spv", "shaders/blur.comp"],
    ["shaders/sky.frag.spv", undefined],
    ["shaders/vert.spv", undefined],
    ["shaders/lit.spv", undefined],
  ])("as %s gets %s", (path, expected) => {
    const names = ["lit.vert", "lit.frag", "sky_vs.glsl", "blur.comp", "common.glsl"];
    const project = projectOf(["src/main.cpp", ...names.map((name) => `shaders/${name}`)]);
    expect(opened(project, path)).toBe(expected);
    if (expected) expect(resolvePath(project, path).stage).toBe(shaderStage(expected));
  });

  test.each([
    [["shaders/a.vert", "shaders/a.vert.spv"], "shaders/a.vert.spv", "shaders/a.vert"],
    [["src/a.vert", "bin/shaders/a.vert.spv"], "shaders/a.vert.spv", "src/a.vert"],
    [["shaders/a.vert", "shaders/vert.spv"], "shaders/vert.spv", "shaders/a.vert"],
    [["shaders/a.vert", "shaders/b.vert", "shaders/vert.spv"], "shaders/vert.spv", "shaders/vert.spv"],
    [["shaders/a.vert", "shaders/shader.vert"], "shaders/vert.spv", "shaders/shader.vert"],
    [["shaders/a.vert", "shaders/other.spv"], "shaders/other.spv", "shaders/other.spv"],
    [["a/shader.vert", "b/shader.vert"], "../b/vert.spv", "b/shader.vert"],
    [["a/x.vert", "b/shader.vert"], "a/vert.spv", "a/x.vert"],
    [["s/compute.vert", "s/compute.comp"], "s/compute.vert.spv", "s/compute.vert"],
  ])("among %j, as %s, gets %s", (paths, path, expected) => {
    expect(opened(projectOf(["main.cpp", ...paths]), path)).toBe(expected);
  });

  test("gets the shader of its own chapter", () => {
    const paths = ["09_base.vert", "15_hello.cpp", "18_input.cpp", "18_buffer.vert", "21_index.cpp", "22_ubo.vert"];
    const shaderOf = (entry) => opened(projectOf(paths, entry), "shaders/vert.spv");
    expect(["15_hello.cpp", "18_input.cpp", "21_index.cpp"].map(shaderOf)).toEqual([
      "09_base.vert",
      "18_buffer.vert",
      "18_buffer.vert",
    ]);
    const folders = ["one/main.cpp", "one/shaders/shader.vert", "two/main.cpp", "two/shaders/shader.vert"];
    expect(opened(projectOf(folders, "two/main.cpp"), "shaders/vert.spv")).toBe("two/shaders/shader.vert");
  });

  test("gets what the project's own script compiles", () => {
    const project = projectOf({
      "main.cpp": MAIN,
      "shaders/one.vert": "",
      "shaders/two.glsl": "",
      "shaders/compile.bat":
        'C:\\Sdk\\glslc.exe one.vert -o first.spv\r\nglslc -fshader-stage=vertex "two.glsl" -o vert.spv',
    });
    expect(opened(project, "shaders/first.spv")).toBe("shaders/one.vert");
    expect(resolvePath(project, "shaders/vert.spv")).toEqual({ index: 2, stage: "vert" });
  });
});

describe("another file", () => {
  const project = projectOf(["main.cpp", "assets/wood.png", "assets/old/wood.png", "images/sky.jpg"]);

  test("is found from any working directory, and never outside the project", () => {
    expect(resolvePath(project, "../assets/wood.png")).toEqual({ index: 1 });
    expect(resolvePath(project, "assets//old/../old/WOOD.png")).toEqual({ index: 2 });
    for (const path of ["/etc/passwd", "../../..", "", "assets"]) expect(opened(project, path)).toBeUndefined();
  });

  test("that lies in another folder comes with a hint", () => {
    expect(resolvePath(project, "textures/sky.jpg")).toMatchObject({ index: 3, remark: { id: "PG-file-elsewhere" } });
  });
});

describe("a missing file", () => {
  const reading = (extra = "") =>
    projectOf({ "main.cpp": `${extra} int main() { read("shaders/vert.spv"); read("shaders/frag.spv"); }` });

  test("is named, and creating it mends the program's other shader too", () => {
    const project = reading();
    const { missing } = resolvePath(project, "shaders/vert.spv");
    expect(missing.id).toBe("PG-missing-file");
    expect(missing.message).toContain("`shaders/shader.vert`");
    const [{ creates }] = missing.quickFixes;
    const mended = { files: [...project.files, ...creates] };
    expect(opened(mended, "shaders/vert.spv")).toBe("shaders/shader.vert");
    expect(opened(mended, "shaders/frag.spv")).toBe("shaders/shader.frag");
    expect(creates[0].content).toContain("gl_VertexIndex");
  });

  test("gets a shader that reads the program's vertices and matrices", () => {
    const project = reading(`struct U { glm::mat4 model; glm::mat4 view; glm::mat4 proj; };
      VkVertexInputAttributeDescription a[] = {offsetof(V, pos), offsetof(V, color)}; VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER`);
    const [vertex] = resolvePath(project, "shaders/vert.spv").missing.quickFixes[0].creates;
    expect(vertex.content).toContain("layout(location = 1) in vec4 color;");
    expect(vertex.content).toContain("projection * view * model * position");
  });

  test("is created inside the project, and a picture is a real one", () => {
    const [picture] = resolvePath(reading(), "../../textures/wall.jpg").missing.quickFixes[0].creates;
    expect(picture.path).toBe("textures/wall.jpg");
    expect(PNG.sync.read(Buffer.from(picture.content)).width).toBe(256);
  });

  test("points out a file of nearly that name, and several that fit", () => {
    const project = projectOf(["main.cpp", "a.vert", "mesh.vert"]);
    expect(resolvePath(project, "msh.vert.spv").missing.message).toContain("It does have `mesh.vert`");
    expect(resolvePath(project, "vert.spv").missing.message).toContain("`a.vert` and `mesh.vert`");
  });
});

describe("a project's programs", () => {
  test("are the sources that define main, outside comments and strings", () => {
    const project = projectOf({
      "a.cpp": "int\nmain(int argc, char** argv)\ntry {} catch (...) {}",
      "b.cpp": '// int main() {}\nauto s = R"(void main() {})"; int main();',
      "c.c": "int main(void) {}",
      "d.vert": "void main() {}",
    });
    expect(findMains(project)).toEqual(["a.cpp", "c.c"]);
    expect(undecidedMains(project)).toEqual(["a.cpp", "c.c"]);
    expect(undecidedMains({ ...project, entry: "c.c" })).toBeUndefined();
  });

  test("share common sources, and leave each other's own alone", () => {
    const paths = ["common/log.cpp", "one/src/main.cpp", "one/app.cpp", "two/main.cpp", "two/gpu/app.cpp"];
    const sources = (entry) => sourcesOf(projectOf(paths, entry)).map((index) => paths[index]);
    expect(sources("one/src/main.cpp")).toEqual(paths.slice(0, 3));
    expect(sources("two/main.cpp")).toEqual([paths[0], ...paths.slice(3)]);
  });
});

test("a project's CMakeLists.txt gives the macros that hold on every machine", () => {
  const script = `set(ASSETS "\${CMAKE_SOURCE_DIR}/assets") # where (they) lie
add_definitions(-DGLM_FORCE_RADIANS -Wall)
if(WIN32)
  add_compile_definitions(ONLY_THERE)
endif()
target_compile_definitions(app PRIVATE
  ASSETS="\${ASSETS}/" "NAME=\\"a b\\"" COUNT=3 OTHER=\${UNKNOWN} $<$<CONFIG:Debug>:DEBUG>)`;
  expect(configure(projectOf({ "CMakeLists.txt": script, "src/main.cpp": MAIN }))).toMatchObject({
    entry: "src/main.cpp",
    units: [1],
    defines: { GLM_FORCE_RADIANS: "1", ASSETS: '"./assets/"', NAME: '"a b"', COUNT: "3" },
  });
  expect(Object.keys(configure(projectOf({ "CMakeLists.txt": script, "main.cpp": MAIN })).defines)).toHaveLength(4);
});
