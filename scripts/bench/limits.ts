// Programs just beyond each stated limit, and just within it, pasted into the site.
import { MAX_SOURCE_BYTES } from "../../engine/limits";
import { cubes, ENDLESS_GLM, tiles, torus, writtenOut } from "./programs";
import { ms, type Row } from "./report";
import { CULL_PAGE, observe, openEditor, pasteOverAll, problemIds, type Site } from "./site";

const REFUSAL_MS = 2000;
const STALL_MS = 250;

const recursion = (depth: number) => `int down(int n) {\n    return n ? 1 + down(n - 1) : 0;\n}\ndown(${depth});\n`;
const bytes = (mebibytes: number) => `std::vector<uint8_t> data(${mebibytes} << 20, 1);\n`;
const padded = (size: number) => writtenOut(4000).padEnd(size, "// A comment that fills the file.\n");

/** The limit's problem, or none where the program must run. The page has its overlay for culled faces on. */
const CASES: [what: string, program: string, refusal?: string][] = [
  ["an endless loop", "int n = 0;\nwhile (true) n++;", "PG-limit-steps"],
  ["an endless loop of glm", ENDLESS_GLM, "PG-limit-steps"],
  ["an endless loop of push_back", "std::vector<glm::mat4> v;\nfor (;;) v.push_back({});", "PG-limit-memory"],
  ["an endless loop of printf", 'for (int n = 0;; n++) printf("%d\\n", n);', "PG-limit-output"],
  ["endless recursion", recursion(-1), "PG-limit-depth"],
  ["1,000 nested brackets", `int n = ${"(".repeat(1000)}1${")".repeat(1000)};`, "PG-limit-nesting"],
  ["100,500 commands", cubes(20_100), "PG-limit-commands"],
  ["1,002,000 triangles", torus(1000, 501), "PG-limit-primitives"],
  ["65 MiB", bytes(65), "PG-limit-memory"],
  ["257 KiB of source", padded(MAX_SOURCE_BYTES + 1024), "PG-limit-source"],
  ["500 nested calls", recursion(500)],
  ["99,500 commands", cubes(19_900)],
  ["49,900 draws, each with a viewport", tiles(49_900)],
  ["999,000 lines", torus(500, 333, ".polygonMode = VK_POLYGON_MODE_LINE")],
  ["1,000,000 triangles", torus(1000, 500)],
  ["63 MiB", bytes(63)],
  ["256 KiB of source", padded(MAX_SOURCE_BYTES)],
];

export async function measureLimits(site: Site): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [what, program, refusal] of CASES) {
    const page = await openEditor(site, CULL_PAGE);
    const [time, stall] = await observe(
      page,
      () => {
        const edit = probe.nextEdit();
        return [edit.then(({ input, shown }) => shown - input), probe.longestFrame(edit)];
      },
      () => pasteOverAll(page, program),
    );
    const found = (await problemIds(page)).find((id) => id?.startsWith("PG-limit"));
    await page.close();
    rows.push({
      what,
      measured: `${found ?? "shown"} in ${ms(time)}, longest frame ${ms(stall)}`,
      target: `${refusal ? `refused in ${ms(REFUSAL_MS)}, ` : ""}frames within ${ms(STALL_MS)}`,
      met: found === refusal && stall <= STALL_MS && (!refusal || time <= REFUSAL_MS),
    });
  }
  return rows;
}
