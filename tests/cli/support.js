import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, onTestFinished } from "vitest";

export const VALID = `PgMesh mesh = pgTriangle();
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}});
pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, mesh);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
  vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
`;

/** Breaks VUID-vkCmdDraw-None-07840 at line 7, column 3. */
export const BROKEN = VALID.replace(/^vkCmdSetCullMode.*/m, "");

/** A temporary folder in which `script`, once it is there, is the vkplay command. */
export function workspace(script) {
  const folder = mkdtempSync(join(tmpdir(), "vkplay-cli-"));
  const command = join(folder, script);
  afterAll(() => rmSync(folder, { recursive: true, maxRetries: 5 }));

  return {
    folder,
    command,
    write(path, content) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    },
    vkplay: (words, input) =>
      spawnSync(process.execPath, [command, ...words], { cwd: folder, input, encoding: "utf8", timeout: 50_000 }),
    /** Serves until the test ends, and resolves to the address that was printed. */
    serve() {
      const server = spawn(process.execPath, [command, "--port", "0"], { cwd: folder });
      onTestFinished(() => server.kill());
      return new Promise((resolve, reject) => {
        server.stdout.once("data", (line) => resolve(new URL(String(line).match(/http\S+/)[0])));
        server.stderr.once("data", (line) => reject(new Error(line)));
      });
    },
  };
}
