import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { takeInArchive, takeInFiles } from "@/engine/project/intake/intake";
import { exceededLimit, MAX_CODE_FILE_BYTES, MAX_FILES } from "@/engine/project/limits";
import { faultOfName, projectPath } from "@/engine/project/paths";
import { zipFiles } from "@/engine/project/zip";
import { FUZZ, MAIN, projectOf } from "./support";

const bytes = (content) => (typeof content === "string" ? strToU8(content) : content);
const zipOf = (files, options) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytes(content)])), options);
const pathsIn = async (files) => (await takeInArchive(zipOf(files))).project.files.map(({ path }) => path);
const blank = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

/** Changes a field of the first entry of the table of contents. */
function withField(zip, offset, value, size = 4) {
  const copy = Buffer.from(zip);
  copy.writeUIntLE(value, copy.indexOf("PK\x01\x02", 0, "latin1") + offset, size);
  return copy;
}

describe("a project as people have it", () => {
  test("loses its top folder and what tools keep for themselves", async () => {
    const junk = ["__MACOSX/app/._main.cpp", "app/.git/HEAD", "app/.DS_Store", "app/app.exe", "app/app.vcxproj"];
    const own = ["app\\src\\main.cpp", "app\\include\\a.h", "./app/shaders//a.vert", "app/README.md"];
    expect(await pathsIn(blank(...junk, ...own))).toEqual([
      "src/main.cpp",
      "include/a.h",
      "shaders/a.vert",
      "README.md",
    ]);
    expect(await pathsIn(blank("a/b/src/main.cpp", "a/b/src/a.h"))).toEqual(["src/main.cpp", "src/a.h"]);
  });

  test("loses its copies of libraries, and keeps its own code beside them", async () => {
    const copies = [
      "lib/glm-1.0.1/glm/glm.hpp",
      "lib/glm-1.0.1/test/main.cpp",
      "include/GLFW/glfw3.h",
      "src/stb_image.h",
      "src/tiny_obj_loader.h",
      "src/tiny_obj_loader.cc",
      "imgui/imgui.h",
      "imgui/examples/main.cpp",
      "include/vulkan/vulkan.h",
      "include/vulkan/vulkan_core.h",
    ];
    const own = ["lib/log.cpp", "src/main.cpp", "src/stb_image.cpp", "src/vulkan/vulkan_device.h"];
    const { project, remarks } = await takeInArchive(zipOf(blank(...copies, ...own)));
    expect(project.files.map(({ path }) => path)).toEqual(own);
    expect(remarks).toEqual(["Left out its copy of glm, GLFW, stb, tinyobjloader, Dear ImGui and Vulkan."]);
  });

  test("keeps only what it uses of build and third-party folders", async () => {
    const files = {
      "main.cpp": '#include "config.h"\n#include <log/log.h>\nauto a = "textures/wall.png";',
      "src/debug/own.cpp": "",
      "a.vert": "",
      "external/log/log.h": '#include "sink.h"',
      ...blank("external/log/log.cpp", "external/log/sink.h", "external/log/demo.cpp", "external/json/json.hpp"),
      ...blank("mine/CMakeCache.txt", "mine/config.h", "mine/a.vert", "mine/probe.cpp", "x64/Debug/main.obj"),
      ...blank("bin/textures/wall.png", "bin/screenshot.png"),
    };
    expect(await pathsIn(files)).toEqual([
      "external/log/log.cpp",
      "main.cpp",
      "src/debug/own.cpp",
      "external/log/log.h",
      "external/log/sink.h",
      "mine/config.h",
      "a.vert",
      "bin/textures/wall.png",
    ]);
  });

  test("has its sources decoded, and its data left byte for byte", async () => {
    const data = Buffer.from("\ufeffa\r\n");
    const { project, remarks } = await takeInArchive(
      zipOf({
        "main.cpp": Buffer.from("\ufeff// Größe\r\n", "utf16le"),
        "a.frag": Buffer.from("// Größe\r", "latin1"),
        "b.cpp": Buffer.alloc(64),
        "data.txt": data,
        "level.txt": "a\r\n",
      }),
    );
    expect(project.files).toEqual([
      { path: "main.cpp", content: "// Größe\n" },
      { path: "a.frag", content: "// Größe\n" },
      { path: "data.txt", content: new Uint8Array(data) },
      { path: "level.txt", content: "a\r\n" },
    ]);
    expect(remarks.join(" ")).toMatch(/Left out `b.cpp`.*`main.cpp` as UTF-16LE.*`a.frag` as Windows-1252/);
  });

  test("comes back the same from its saved zip", async () => {
    const project = projectOf({ "src/größe.cpp": MAIN, "a.png": Uint8Array.of(0, 1), ["__proto__"]: "x" });
    const zip = zipFiles("../my app", project.files);
    expect(Object.keys(unzipSync(zip))[0]).toBe("my-app/src/größe.cpp");
    expect((await takeInArchive(zip)).project.files).toEqual(expect.arrayContaining(project.files));
  });

  test("has its names read as Windows wrote them", async () => {
    const zip = Buffer.from(zipOf({ "grXYe.cpp": MAIN }))
      .toString("latin1")
      .replaceAll("XY", "\x94\xe1");
    expect((await takeInArchive(Buffer.from(zip, "latin1"))).project.files[0].path).toBe("größe.cpp");
  });
});

describe("no path leaves the project", () => {
  test("in an archive", async () => {
    const files = blank("main.cpp", "../up.cpp", "a/../../up.h", "..\\up.vert", "/etc/root.h", "C:\\drive.h");
    const { project, remarks } = await takeInArchive(zipOf(files));
    expect(project.files.map(({ path }) => path)).toEqual(["main.cpp", "drive.h", "etc/root.h"]);
    expect(remarks[0]).toContain("`../up.cpp`");
  });

  test("whatever is written", () => {
    const part = fc.constantFrom("..", ".", "/", "\\", "a", "C:", " ", "\0", "\n", "é");
    fc.assert(
      fc.property(fc.array(part, { maxLength: 9 }), (parts) => {
        const path = projectPath(parts.join(""));
        if (path === undefined) return;
        expect(path).not.toMatch(/^(\/|C:)|[\\\p{Cc}]|(^|\/)[. ]*(\/|$)/u);
        expect(projectPath(path)).toBe(path);
      }),
      FUZZ,
    );
  });

  test.each([
    ["../a.h", "inside the project"],
    ["/a.h", "inside the project"],
    ["src/", "needs a name"],
    ["SRC/Main.cpp", "already has"],
    ["src", "already has"],
    ["src/main.cpp/a.h", "already has"],
    ["a?.h", "Windows"],
  ])("as the new name %s", (name, reason) => expect(faultOfName(name, ["src/main.cpp"])).toContain(reason));
});

describe("a bad archive", () => {
  const zip = zipOf({ "main.cpp": MAIN.repeat(50), "shaders/a.vert": "void main() {}" });

  test.each([
    ["cut short", zip.subarray(0, -30), "PG-archive-damaged"],
    ["with a wrong checksum", withField(zip, 16, 1), "PG-archive-damaged"],
    ["that points past its end", withField(zip, 42, 1e9), "PG-archive-damaged"],
    ["with a password", withField(zip, 8, 1, 2), "PG-archive-unsupported"],
    ["packed by another method", withField(zip, 10, 14, 2), "PG-archive-unsupported"],
    ["that is none", strToU8(MAIN), "PG-archive-unsupported"],
    [
      "that inflates past what it states",
      withField(zipOf({ "a.bin": new Uint8Array(3e6) }), 24, 9000),
      "PG-limit-archive",
    ],
    ["that states gigabytes", withField(zipOf({ "a.bin": "" }), 24, 4e9), "PG-limit-assets"],
    ["with a huge source", withField(zip, 24, MAX_CODE_FILE_BYTES + 1), "PG-limit-source"],
  ])("%s is refused", async (_, archive, id) => expect((await takeInArchive(archive)).id).toBe(id));

  test("opens as it was, or is refused, whichever bytes were changed", async () => {
    const change = fc.tuple(fc.nat(zip.length - 1), fc.nat(255));
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 6 }), async (changes) => {
        const copy = zip.slice();
        for (const [at, value] of changes) copy[at] = value;
        const { id, project } = await takeInArchive(copy);
        if (id) return void expect(id).toMatch(/^PG-(limit|archive)-/);
        for (const { content } of project.files) expect([MAIN.repeat(50), "void main() {}"]).toContain(content);
      }),
      FUZZ,
    );
  });
});

test("too many files are refused before any is read, and those left out do not count", async () => {
  const listing = (folder) =>
    Array.from({ length: MAX_FILES + 1 }, (_, index) => ({ path: `${folder}/${index}.h`, size: 0, read: expect.fail }));
  expect((await takeInFiles(listing("src"))).id).toBe("PG-limit-files");
  const main = { path: "main.cpp", size: 0, read: () => new Uint8Array() };
  expect((await takeInFiles([main, ...listing("build")])).project.files).toHaveLength(1);
});

test("a file cannot have more lines than a line number holds", () => {
  expect(exceededLimit(projectOf({ "a.h": "\n".repeat(1_000_000) })).id).toBe("PG-limit-source");
  expect(exceededLimit(projectOf({ "a.h": "\n".repeat(999_990) }))).toBeUndefined();
});
