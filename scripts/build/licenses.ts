import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The packages whose code or fonts end up in the site or the command. */
const BUNDLED = [
  "@fontsource-variable/inter",
  "@fontsource-variable/jetbrains-mono",
  "@polka/url",
  "@swc/helpers",
  "fastest-levenshtein",
  "fflate",
  "lucide-react",
  "minisearch",
  "monaco-editor",
  "mrmime",
  "next",
  "react",
  "react-dom",
  "scheduler",
  "sirv",
  "three",
  "totalist",
];

/** Their licenses ask to travel with every copy. */
export function thirdPartyLicenses(nodeModules: string): string {
  return BUNDLED.map((name) => {
    const read = (file: string) => readFileSync(join(nodeModules, name, file), "utf8");
    const { version, license, author } = JSON.parse(read("package.json"));
    const files = readdirSync(join(nodeModules, name)).filter((file) => /^(licen[sc]e|thirdparty)/i.test(file));
    const texts = files.length > 0 ? files.map(read) : [`By ${author.name}. The package has no license file.`];
    return [`==== ${name} ${version} (${license}) ====`, ...texts].join("\n\n");
  }).join("\n\n");
}
