// Reads the explicit rules out of the specification's AsciiDoc sources.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const isDefined = (attribute: string) =>
  !/^(VKSC|VK_NV_external_sci|editing-notes|hidden|implementation-guide)/.test(attribute);

function holds(directive: string, expression: string): boolean {
  const defined = expression.includes(",")
    ? expression.split(",").some(isDefined)
    : expression.split("+").every(isDefined);
  return defined === (directive === "ifdef");
}

/** A file's lines as a build with every Vulkan extension sees them. */
function* preprocess(chapters: string, file: string): Generator<string> {
  const open: boolean[] = [];
  for (const line of readFileSync(join(chapters, file), "utf8").split("\n")) {
    const [, directive, expression, inline] = /^(ifdef|ifndef|ifeval|endif)::([^[]*)\[(.*)\]$/.exec(line) ?? [];
    if (directive === "endif") open.pop();
    else if (directive === "ifeval") open.push(true);
    else if (directive && !inline) open.push(holds(directive, expression));
    else if (open.includes(false) || (directive && !holds(directive, expression))) continue;
    else {
      const shared = /^include::\{chapters\}\/(commonvalidity\/.*)\[\]/.exec(line)?.[1];
      yield* shared ? preprocess(chapters, shared) : [inline ?? line];
    }
  }
}

/** The text of each explicit rule, by VUID. */
export function readExplicitRules(chapters: string): Map<string, string> {
  const rules = new Map<string, string>();
  const files = readdirSync(chapters, { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".adoc") && !name.includes("commonvalidity")).sort()) {
    const attributes = new Map<string, string>();
    let current: string | undefined;
    for (const source of preprocess(chapters, file)) {
      const [, name, value] = /^:(\w+): (.*)/.exec(source) ?? /^\[open,(refpage)='(\w+)'/.exec(source) ?? [];
      if (name) attributes.set(name, value);
      const line = source.replace(/\{(\w+)\}/g, (whole, key) => attributes.get(key) ?? whole);
      const id = /^\s*\* \[\[(VUID-.*?)\]\]/.exec(line)?.[1];
      if (id || line.startsWith("****")) current = id;
      if (current && !name) rules.set(current, id ? "" : `${rules.get(current)} ${line.trim()}`);
    }
  }
  return rules;
}
