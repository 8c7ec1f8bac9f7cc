import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The packages whose code or fonts end up in the site or the command. */
const BUNDLED = [
  "@fontsource-variable/inter",
  "@fontsource-variable/jetbrains-mono",
  "@polka/url",
  "@swc/helpers",
  "@webgpu/glslang",
  "fast-png",
  "fastest-levenshtein",
  "fflate",
  "iobuffer",
  "jpeg-js",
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

/** For packages that lack their license's text. */
const NOTICES: Partial<Record<string, URL>> = { "@webgpu/glslang": new URL("notices/glslang.txt", import.meta.url) };

/** Their licenses ask to travel with every copy. */
export function thirdPartyLicenses(nodeModules: string): string {
  return BUNDLED.map((name) => {
    const read = (file: string) => readFileSync(join(nodeModules, name, file), "utf8");
    const { version, license, author } = JSON.parse(read("package.json"));
    const files = readdirSync(join(nodeModules, name)).filter((file) => /^(licen[sc]e|thirdparty)/i.test(file));
    const notice = NOTICES[name];
    const texts = notice ? [readFileSync(notice, "utf8")] : files.map(read);
    if (texts.length === 0) texts.push(`By ${author.name}. The package has no license file.`);
    return [`==== ${name} ${version} (${license}) ====`, ...texts].join("\n\n");
  }).join("\n\n");
}
