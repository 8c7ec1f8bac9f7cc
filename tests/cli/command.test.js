import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { PNG } from "pngjs";
import { beforeAll, describe, expect, test } from "vitest";
import { version } from "@/package.json";
import { bundleCli } from "@/scripts/build/bundleCli";
import { BROKEN, VALID, workspace } from "./support.js";

const { folder, command, write, vkplay, serve } = workspace("dist/vkplay.mjs");

beforeAll(async () => {
  await bundleCli(command);
  write("valid.cpp", VALID);
  write("broken.cpp", BROKEN);
  write("out/index.html", "home");
  write("out/play/index.html", "play");
  write("out/404.html", "not found");
});

test("--help and --version", () => {
  expect(vkplay(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("vkplay check FILE...") });
  expect(vkplay(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  ["--nope", "no option --nope"],
  ["valid.cpp", 'no command "valid.cpp"'],
  ["check", "at least one file"],
  ["check valid.cpp --port 1", "takes no --port"],
  ["check valid.cpp --json=no", "takes no value"],
  ["--json", "belongs to"],
  ["run", "needs one file"],
  ["run valid.cpp --json", "takes no --json"],
  ["run valid.cpp --frames 0", 'not "0"'],
  ["run valid.cpp --png", "needs a file"],
  ["check valid.cpp --frames 1", "takes no --frames"],
  ["--port", "needs a number"],
  ["--port 65536", 'not "65536"'],
  ["--port 80x", 'not "80x"'],
  ["--port=", 'not ""'],
])("vkplay %s is a misuse", (words, reason) => {
  expect(vkplay(words.split(" "))).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
});

describe("check", () => {
  test("a valid program passes", () => {
    expect(vkplay(["check", "valid.cpp"])).toMatchObject({ status: 0, stdout: "No problems in 1 file.\n" });
  });

  test("an error is printed as a compiler would, and fails", () => {
    const { status, stdout } = vkplay(["check", "valid.cpp", "broken.cpp"]);
    expect(status).toBe(1);
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^broken\.cpp:7:3: error: VUID-vkCmdDraw-None-07840: .*cull mode/),
      "    7 |   vkCmdDraw(commandBuffer, 3, 1, 0, 0);",
      expect.stringMatching(/^ {6}\| {3}\^~+$/),
      expect.stringMatching(/^ {6}= fix: /),
      "1 error in 2 files.",
      "",
    ]);
  });

  test("a warning is printed, and passes", () => {
    const { status, stdout } = vkplay(["check", "-"], VALID.replace("BACK_BIT", "FRONT_BIT"));
    expect(status).toBe(0);
    expect(stdout).toMatch(/^<stdin>:7:3: warning: PG-/);
  });

  test("an empty file passes, with a warning", () => {
    expect(vkplay(["check", "-"], "")).toMatchObject({ status: 0, stderr: expect.stringContaining("is empty") });
  });

  test("--json", () => {
    const { status, stdout } = vkplay(["check", "broken.cpp", "--json"]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { file: "broken.cpp", line: 7, column: 3, endLine: 7, severity: "error", id: "VUID-vkCmdDraw-None-07840" },
    ]);
    expect(JSON.parse(vkplay(["check", "--json", "valid.cpp"]).stdout)).toEqual([]);
  });

  test("every encoding gives the same result", () => {
    const text = BROKEN.replace("  vkCmdDraw", "/* Größe */\u00a0vkCmdDraw");
    const check = (bytes) => vkplay(["check", "-"], bytes).stdout;
    const expected = check(Buffer.from(text));
    expect(expected).toContain("<stdin>:7:13: error: VUID-vkCmdDraw-None-07840");
    expect(check(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"))).toBe(expected);
    expect(check(Buffer.from(text, "latin1"))).toBe(expected);
  });

  test("files that cannot be read are named, and the others are still checked", () => {
    write("binary.cpp", Buffer.alloc(64));
    write("huge.cpp", " ".repeat(1 << 20));
    const { status, stdout, stderr } = vkplay(["check", "none.cpp", "out", "binary.cpp", "huge.cpp", "broken.cpp"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /none.cpp: .*no such file.*\n.*out: .*no C or C\+\+ source.*\n.*binary.cpp: .*binary.*\n.*huge.cpp: .*large/,
    );
    expect(stdout).toContain("broken.cpp:7:3: error");
  });

  test.each([[[]], [["--json"]]])("control characters never reach the terminal %j", (options) => {
    const { stdout, stderr } = vkplay(
      ["check", "-", "\x1b[2J.cpp", ...options],
      "#error \x1b[31m \x9b1m \x07 \u202e\n",
    );
    expect(stdout).toContain("\\u001b");
    expect(stderr).toContain("\\u001b[2J.cpp");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test("a long line is cut around the problem", () => {
    const [, line, marker] = vkplay(["check", "-"], `${" ".repeat(5000)}mistake();${" ".repeat(5000)}`).stdout.split(
      "\n",
    );
    expect(line.length).toBeLessThan(140);
    expect(marker.indexOf("^")).toBe(line.indexOf("mistake"));
  });
});

describe("a project", () => {
  const FILES = {
    "src/main.cpp": `#include <fstream>
#include <iostream>
#include <string>
#include "greet.h"
int main() {
  std::ifstream file("../data/name.txt");
  std::string name;
  file >> name;
  std::cerr << "greeting";
  greet(name.c_str());
}
`,
    "src/greet.cpp":
      '#include <cstdio>\n#include "greet.h"\nvoid greet(const char* name) { printf("Hello, %s\\n", name); }\n',
    "include/greet.h": "void greet(const char* name);\n",
    "data/name.txt": "world",
  };
  const BAD = { ...FILES, "src/greet.cpp": FILES["src/greet.cpp"].replace(", name", ", nam") };
  const zipOf = (files) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [`top/${path}`, strToU8(text)])));
  const writeFolder = (name, files) => {
    for (const [path, text] of Object.entries(files)) write(`${name}/${path}`, text);
  };

  test("runs from a folder, a zip or standard input, with only its output on standard output", () => {
    writeFolder("good", FILES);
    write("good.zip", zipOf(FILES));
    for (const input of ["good", "good.zip", "-"])
      expect(vkplay(["run", input], zipOf(FILES))).toMatchObject({
        status: 0,
        stdout: "Hello, world\n",
        stderr: "greeting\n",
      });
  });

  test("has its problems named by paths that lead to its files", () => {
    writeFolder("bad/inner", BAD);
    const place = `${join("bad/inner/src/greet.cpp")}:3:`;
    expect(vkplay(["check", "bad"])).toMatchObject({ status: 1, stdout: expect.stringContaining(place) });
    expect(vkplay(["run", "bad"])).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(place) });
    write("bad.zip", zipOf(BAD));
    const [{ file }] = JSON.parse(vkplay(["check", "bad.zip", "--json"]).stdout);
    expect(file).toBe(join("bad.zip/top/src/greet.cpp"));
  });

  test("with several mains needs --main", () => {
    writeFolder("two", { "a.cpp": "int main() {}", "b.cpp": "int main() { return 3; }" });
    expect(vkplay(["run", "two"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--main FILE") });
    expect(vkplay(["run", "two", "--main", "c.cpp"]).status).toBe(2);
    expect(vkplay(["run", "two", "--main", "a.cpp"]).status).toBe(0);
    expect(vkplay(["run", "two", "--main", "b.cpp"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("status 3"),
    });
  });

  test("that is damaged is refused by name", () => {
    write("cut.zip", zipOf(FILES).subarray(0, 200));
    expect(vkplay(["check", "cut.zip"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("PG-archive-damaged"),
    });
  });

  test.skipIf(process.platform === "win32")("reads nothing outside itself, by a path or through a link", () => {
    const { "data/name.txt": _, ...rest } = FILES;
    writeFolder("shut/app", rest);
    write("shut/data/name.txt", "secret");
    symlinkSync(join(folder, "shut/data"), join(folder, "shut/app/data"));
    const { stdout, stderr } = vkplay(["run", "shut/app"]);
    expect(stdout).toBe("Hello, \n");
    expect(stderr).toMatch(/symbolic links are not followed.*PG-missing-file/s);
  });

  test("--png writes the picture", () => {
    expect(vkplay(["run", "valid.cpp", "--png", "valid.png"]).status).toBe(0);
    const { width, data } = PNG.sync.read(readFileSync(join(folder, "valid.png")));
    expect(width).toBe(512);
    expect(data.readUInt32BE(4 * (256 * 512 + 256))).not.toBe(data.readUInt32BE(0));
    expect(vkplay(["run", "valid.cpp", "--png", "nowhere/valid.png"]).status).toBe(2);
  });
});

describe("serve", () => {
  test("serves the site on loopback, and its 404 page for all else", async () => {
    const site = await serve();
    const get = (path) => fetch(site.origin + path).then(async (answer) => [answer.status, await answer.text()]);
    expect(site.hostname).toBe("127.0.0.1");
    expect(await get("/")).toEqual([200, "home"]);
    expect(await get("/play/")).toEqual([200, "play"]);
    expect(await get("/play")).toEqual([200, "play"]);
    expect(await get("/nowhere/")).toEqual([404, "not found"]);
    expect(await get("/..%2fvalid.cpp")).toEqual([404, "not found"]);
    expect(await get("/%zz")).toEqual([404, "not found"]);
  });

  test("a port in use is named", async () => {
    const { port } = await serve();
    expect(vkplay(["--port", port])).toMatchObject({ status: 2, stderr: expect.stringContaining(`${port} is in use`) });
  });
});
