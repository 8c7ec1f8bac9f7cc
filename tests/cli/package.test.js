import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "@/scripts/build/commands.js";
import { ROOT_SITE } from "@/scripts/build/ensure.js";
import { isBuilt } from "@/scripts/build/stamp.js";
import { BROKEN, workspace } from "./support.js";

const { folder, command, write, serve } = workspace("node_modules/.bin/vkplay");

test("the packed project installs alone, checks a file and serves the site", { timeout: 300_000 }, async ({ skip }) => {
  skip(!isBuilt({ ...process.env, ...ROOT_SITE }), "the site is not built from these sources; `npm test` builds it");
  const npm = (cwd, ...words) => execFileSync("npm", words, { cwd, stdio: "pipe" });
  npm(ROOT, "pack", "--pack-destination", folder);
  const [tarball] = readdirSync(folder);
  write("package.json", "{}");
  npm(folder, "install", "--offline", `./${tarball}`);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["vkplay"]);

  write("broken.cpp", BROKEN);
  expect(() => execFileSync(command, ["check", "broken.cpp"], { cwd: folder })).toThrow(
    expect.objectContaining({ status: 1, stdout: expect.toSatisfy((text) => text.includes("broken.cpp:7:3: error")) }),
  );

  const site = await serve();
  const page = await (await fetch(new URL("/ref/vkCmdSetCullMode/", site))).text();
  expect(page).toContain("VUID-vkCmdSetCullMode-commandBuffer-recording");
  const assets = [...page.matchAll(/(?:src|href)="(\/_next\/[^"]+)"/g)].map((match) => match[1]);
  expect(assets.length).toBeGreaterThan(2);
  for (const path of [...assets, "/native.json"]) expect((await fetch(new URL(path, site))).status, path).toBe(200);
});
