// Khronos's own sentence for each rule, from the validusage.json that VALIDUSAGE_JSON names.
import { readFileSync } from "node:fs";
import sanitize from "sanitize-html";
import { cached } from "./cached";

interface OfficialWording {
  /** The version of the specification that the file was made from, if it says. */
  version?: string;
  /** Sanitized HTML. */
  sentence(id: string): string | undefined;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Old files group each owner's rules by a condition on extensions, and newer ones do not: any nesting will do. */
function collect(node: unknown, sentences: Map<string, string>) {
  if (!isObject(node)) return;
  if (typeof node.vuid === "string" && typeof node.text === "string") sentences.set(node.vuid, node.text);
  else for (const child of Object.values(node)) collect(child, sentences);
}

/** The file's links lead into a single-page specification that we do not have, so they go too. */
const clean = (html: string) =>
  sanitize(html, { allowedTags: ["code", "strong", "em", "sub", "sup", "p", "ul", "ol", "li"], allowedAttributes: {} });

const readWording = cached((path): OfficialWording => {
  const refuse = (reason: string) =>
    new Error(
      `VALIDUSAGE_JSON names ${path}, ${reason}. Give the path of a Vulkan SDK's validusage.json, or unset it.`,
    );
  let file: unknown;
  try {
    file = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (cause) {
    const problem = cause instanceof SyntaxError ? "is not JSON" : "cannot be read";
    throw refuse(`which ${problem} (${(cause as Error).message})`);
  }
  const sentences = new Map<string, string>();
  if (isObject(file)) collect(file.validation, sentences);
  if (!isObject(file) || sentences.size === 0) throw refuse('which has no rules under "validation"');
  const version = isObject(file["version info"]) ? file["version info"]["api version"] : undefined;
  return {
    version: typeof version === "string" ? version : undefined,
    sentence: (id) => clean(sentences.get(id) ?? "").trim() || undefined,
  };
});

export const officialWording = () =>
  process.env.VALIDUSAGE_JSON ? readWording(process.env.VALIDUSAGE_JSON) : undefined;
