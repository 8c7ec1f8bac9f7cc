import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { vulkanHeader } from "@/engine/registry/header";
import { bitsOf, enumValue, facts, formatFacts, spellValue } from "@/engine/registry/registry";
import { run } from "@/engine/run";

function outputOf(program) {
  const { problems, output } = run(program);
  expect(problems).toEqual([]);
  return output;
}

test("the preprocessor sees the header's versions and extensions", () => {
  const program = `#if defined(VK_VERSION_1_3) && VK_EXT_provoking_vertex && VK_HEADER_VERSION >= 239 && !defined(VK_KHR_win32_surface)
printf("%s %d %d", VK_KHR_SWAPCHAIN_EXTENSION_NAME, VK_KHR_SWAPCHAIN_SPEC_VERSION, VK_TRUE - 2 > 0);
#endif`;
  expect(outputOf(program)).toBe("VK_KHR_swapchain 70 1");
});

test("64-bit flags keep their upper half", () => {
  const program = `constexpr VkAccessFlags2 both = VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT | VK_ACCESS_2_HOST_READ_BIT;
printf("%lx %zu", both, sizeof(VK_PIPELINE_STAGE_2_NONE));`;
  expect(outputOf(program)).toBe("400002000 8");
  expect(bitsOf(0x400002000)).toEqual([0x2000, 0x400000000]);
  expect(spellValue("VkAccessFlags2", 0x400002000)).toBe(
    "VK_ACCESS_2_HOST_READ_BIT | VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT",
  );
});

test("formats have their facts", () => {
  const { blockSize, components } = formatFacts(enumValue("VK_FORMAT_D24_UNORM_S8_UINT"));
  expect([blockSize, ...components.map(Object.values)]).toEqual([4, ["D", 24, "UNORM"], ["S", 8, "UINT"]]);
});

const HEADER = "/usr/include/vulkan/vulkan_core.h";

describe.skipIf(!existsSync(HEADER) || spawnSync("g++", ["--version"]).error)("beside the installed header", () => {
  const text = existsSync(HEADER)
    ? readFileSync(HEADER, "utf8").replace(/^\/\/.*|#ifdef VK_ENABLE_BETA[^#]*/gm, "")
    : "";
  const version = Number(/#define VK_HEADER_VERSION (\d+)/.exec(text)?.[1]);
  const words = [...new Set(text.match(/\b(PFN_vk|vk[A-Z]|Vk[A-Z]|VK_)\w+/g))];
  const kindOf = (name) => vulkanHeader.lookup(name)?.kind;

  test.skipIf(version > Number(facts.version.split(".")[2]))("its core, KHR and EXT macros are all defined", () => {
    const macros = Array.from(text.matchAll(/^\s*#define (\w+)/gm), ([, name]) => name);
    expect(macros.filter((name) => kindOf(name) !== "macro" && !/^VK_(NV|QCOM|HUAWEI|ARM)/.test(name))).toEqual([]);
  });

  test("constants have its values and types, and types its sizes", () => {
    const changesWithTime = /_SPEC_VERSION$|^VK_HEADER_VERSION|^VK_NULL_HANDLE|_BLOCK_MATCH_/;
    const statements = words.flatMap((name) => {
      const { kind, type, body, parameters } = vulkanHeader.lookup(name) ?? {};
      if (name.endsWith("_EXTENSION_NAME") && kind === "macro") return `puts(${name});`;
      if ((kind === "enumerator" && facts.enums[type].wide) || (kind === "macro" && body && !parameters))
        return changesWithTime.test(name) ? [] : `show("${name}", ${name}, sizeof(${name}), ${name} * 0 - 1 > 0);`;
      const isType = ["struct", "union", "enum", "alias", "handle"].includes(kind);
      return isType && !/(NV|QCOM|HUAWEI|ARM)$/.test(name)
        ? `show("${name}", alignof(${name}), sizeof(${name}), 0);`
        : [];
    });
    const programOf = (body) => `void show(const char* name, double value, size_t size, int isUnsigned) {
  printf("%s %.0f %zu %d\\n", name, value, size, isUnsigned);
}
int main() {\n${body.join("\n")}\n}\n`;
    const batches = Array.from({ length: Math.ceil(statements.length / 500) }, (_, index) =>
      statements.slice(index * 500, index * 500 + 500),
    );
    const folder = mkdtempSync(join(tmpdir(), "vkplay-header-"));
    try {
      writeFileSync(
        join(folder, "main.cpp"),
        `#include <cstdio>\n#include <vulkan/vulkan_core.h>\n${programOf(statements)}`,
      );
      execFileSync("g++", ["-w", "-o", "main", "main.cpp"], { cwd: folder });
      const native = execFileSync(join(folder, "main"), { encoding: "utf8" }).split("\n");
      const ours = new Set(batches.flatMap((batch) => outputOf(programOf(batch)).split("\n")));
      expect(native.length).toBeGreaterThan(1500);
      expect(native.filter((line) => !ours.has(line))).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }, 60_000);
});
