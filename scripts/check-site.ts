// Fails on a dead link, an example with an unintended problem, or a modelled name or a rule without its page.
//   tsx scripts/check-site.ts [FOLDER]     FOLDER is the export, out/ by default; BASE_PATH is as for the build
import { existsSync } from "node:fs";
import { join } from "node:path";
import { deadSearchHits, missingPages, missingRules } from "./check-site/coverage";
import { checkExamples, listExamples } from "./check-site/examples";
import { pageProblems } from "./check-site/links";
import { readSite } from "./check-site/site";

const [folder = "out"] = process.argv.slice(2);
if (!existsSync(join(folder, "index.html"))) {
  console.error(`There is no exported site in ${folder}. Run \`npm run build\` first.`);
  process.exit(2);
}
const site = readSite(folder, process.env.BASE_PATH ?? "");
const examples = listExamples();
const problems = [
  ...missingPages(site),
  ...missingRules(site),
  ...pageProblems(site),
  ...deadSearchHits(site),
  ...(await checkExamples(examples)),
];
for (const problem of problems) console.error(problem);
console.log(`Checked ${site.pages.size} pages and ${examples.length} examples: ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
