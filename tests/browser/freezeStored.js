// Uses the built site as a reader would, and writes down the links and the storage that this leaves.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { chromium, expect } from "@playwright/test";
import { serveSite } from "../../cli/server.ts";
import { CHROMIUM_FLAGS, findChromium } from "../../scripts/test/chromium.js";
import { openZip } from "./projectSupport.js";
import { fingerprint, STORED } from "./stored.js";
import { button, monaco, open, programText, setProgram, settled, shared } from "./support.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const file = `${STORED}/${version}.json`;
if (existsSync(file)) throw new Error(`${file} is frozen. Raise the version in package.json first.`);

const PROJECT = {
  "src/main.cpp": '#include "greeting.h"\nint main() { return GREETING[0] == 0; }\n',
  "src/greeting.h": '#define GREETING "Größe, 三角形, 🔺"\n',
  "assets/bytes.bin": Uint8Array.from({ length: 256 }, (_, byte) => byte),
};

const { origin, server } = await serveSite("out", 0);
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
const context = await browser.newContext({
  baseURL: origin,
  viewport: { width: 1440, height: 900 },
  serviceWorkers: "block",
});
const page = await context.newPage();
const [links, drafts] = [[], []];

async function note(path) {
  const files = await fingerprint(page);
  links.push({ path: (await shared(page)).slice(origin.length), files });
  drafts.push({ path, files });
}

// A snippet, a snippet with shaders, and a whole program that the site serves.
for (const path of ["/ref/vkCmdSetCullMode/", "/ref/vkCmdDispatch/", "/ref/vkCreateSwapchainKHR/"]) {
  await open(page, path);
  await monaco(page);
  await setProgram(page, `// Größe, 三角形, 🔺\n${await programText(page)}`);
  await note(path);
}

await open(page, "/learn/first-triangle/");
await monaco(page);
await setProgram(page, readFileSync("content/course/01-first-triangle/solution.cpp", "utf8").replace(/\n$/, "\n\n"));
await expect.poll(() => page.evaluate(() => localStorage["vkplay:progress"])).toContain("first-triangle");

await open(page, "/play/");
await openZip(page, "shelved", PROJECT);
const shelved = await fingerprint(page);
await button(page, "New").click();
await page
  .getByRole("dialog")
  .getByRole("button", { name: /shader/i })
  .first()
  .click();
await settled(page);
await openZip(page, "mine", { ...PROJECT, "notes.txt": "Mine.\n" });
await note("/play/");

const [{ localStorage, indexedDB }] = (await context.storageState({ indexedDB: true })).origins;
mkdirSync(STORED, { recursive: true });
writeFileSync(file, `${JSON.stringify({ links, drafts, shelved, storage: { localStorage, indexedDB } }, null, 2)}\n`);
console.log(`${file}: ${links.length} links and ${drafts.length} drafts`);
await browser.close();
server.close();
