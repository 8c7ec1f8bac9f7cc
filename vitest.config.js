import { defineConfig } from "vitest/config";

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
  test: { include: ["tests/**/*.test.js"], testTimeout: 60_000, isolate: false },
});
