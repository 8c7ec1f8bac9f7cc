import { defineConfig } from "vitest/config";
import { isQuick, UNIT_SWEEPS } from "./scripts/test/sweeps.js";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  // glslang's module also sets `module.exports` where it sees one, and Vitest's is read-only.
  plugins: [
    {
      name: "glslang",
      transform: (code, id) =>
        id.includes("/@webgpu/glslang/") ? code.replaceAll("typeof exports", "typeof undefined") : null,
    },
  ],
  test: { include: ["tests/**/*.test.js"], exclude: isQuick ? UNIT_SWEEPS : [], testTimeout: 60_000, isolate: false },
});
