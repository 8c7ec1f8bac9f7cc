import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { npmCommand, ROOT } from "@/scripts/build/commands.js";
import { ROOT_SITE } from "@/scripts/build/ensure.js";
import { isBuilt } from "@/scripts/build/stamp.js";
import { BROKEN, workspace } from "./support.js";

const CUBE = fileURLToPath(new URL("../fixtures/projects/cube", import.meta.url));
const LONG = { timeout: 1_200_000 };

const npm = (cwd, ...words) => execFileSync(...npmCommand(words), { cwd, stdio: "pipe", encoding: "utf8" });

function installation() {
  const { folder, write, vkplay, serve } = workspace("node_modules/vkplay/dist/vkplay.js");

  async function expectToWork() {
    expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["vkplay"]);
    expect(npm(folder, "exec", "--offline", "--", "vkplay", "--version")).toMatch(/^\d+\.\d+/);

    write("broken.cpp", BROKEN);
    expect(vkplay(["check", "broken.cpp"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("broken.cpp:7:3: error"),
    });
    expect(vkplay(["run", CUBE, "--png", "cube.png"]).status).toBe(0);
    expect(new Set(readFileSync(join(folder, "cube.png"))).size).toBeGreaterThan(200);

    const site = await serve();
    const text = async (path) => (await fetch(new URL(path, site))).text();
    const page = await text("/ref/vkCmdSetCullMode/");
    expect(page).toContain("VUID-vkCmdSetCullMode-commandBuffer-recording");
    const assets = [...page.matchAll(/(?:src|href)="(\/_next\/[^"]+)"/g)].map((match) => match[1]);
    expect(assets.length).toBeGreaterThan(2);
    for (const path of [...assets, "/native.json", "/sw.js"])
      expect((await fetch(new URL(path, site))).status, path).toBe(200);
    expect(await text("/third-party-licenses.txt")).toMatch(/@webgpu\/glslang.*monaco-editor/s);
  }

  return { folder, write, expectToWork };
}

describe("from a tarball", () => {
  const { folder, write, expectToWork } = installation();
  test("the package installs alone, runs a whole program and serves the site", LONG, async ({ skip }) => {
    skip(!isBuilt({ ...process.env, ...ROOT_SITE }), "the site is not built from these sources; `npm test` builds it");
    npm(ROOT, "pack", "--pack-destination", folder);
    const [tarball] = readdirSync(folder);
    write("package.json", "{}");
    npm(folder, "install", "--offline", `./${tarball}`);
    await expectToWork();
  });
});

describe("from a git URL", () => {
  const { folder, write, expectToWork } = installation();
  test("the last commit builds itself, and does the same", LONG, async ({ skip }) => {
    skip(!existsSync(join(ROOT, ".git")), "this is no git checkout");
    write("package.json", "{}");
    const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" }).trim();
    npm(
      folder,
      "install",
      "--prefer-offline",
      "--no-audit",
      `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${commit}`,
    );
    await expectToWork();
  });
});
