// The written part of a reference page: content/reference/NAME.md, and the program beside it.
import { existsSync } from "node:fs";
import { nameOf, type ProjectFile } from "@/engine/files";
import { OVERLAYS } from "@/engine/project/links/link";
import { GIVEN_SHADERS, type GivenShader } from "@/engine/shaders/givenSources";
import { cached } from "./cached";
import { contentPath, readContent, readDocument } from "./document";
import { fieldNamesOf } from "./fields";
import { keyLineOf } from "./keyLine";
import { enumerantsOf, holderOfReserved, pageOf } from "./topics";

interface FrontMatter {
  summary?: string;
  fields?: Record<string, string>;
  example?: string;
  /** A name on the example's line that matters, where that is not the page's own name. */
  lineWith?: string;
  overlays?: (typeof OVERLAYS)[number][];
  /** The given shaders that open beside the program. A file such as NAME.flat.frag takes the place of one. */
  shaders?: GivenShader[];
  seeAlso?: string[];
  /** The ids of the warnings and hints that the page's own program is meant to get. */
  remarks?: string[];
}

export interface Reference extends Required<Omit<FrontMatter, "lineWith" | "shaders">> {
  markdown: string;
  /** The text of `example`'s program. */
  program: string;
  keyLine: number;
  shaderFiles: ProjectFile[];
}

const hasProgram = (name: string) => existsSync(contentPath(`reference/${name}.cpp`));

function shaderFile(name: string, shader: GivenShader): ProjectFile {
  const given = GIVEN_SHADERS[shader];
  const own = `reference/${name}.${nameOf(given.path)}`;
  return existsSync(contentPath(own)) ? { ...given, content: readContent(own) } : given;
}

function reservedFlags(struct: string): { data: FrontMatter; markdown: string } {
  return {
    data: {
      summary: `The flags of \`${struct}\`, of which Vulkan defines none yet.`,
      example: readReference(struct).example,
    },
    markdown:
      "The type is reserved for later use, so its only valid value is 0. A struct that starts as `{}` has that.",
  };
}

export const readReference: (name: string) => Reference = cached((name) => {
  const path = `reference/${name}.md`;
  const fail = (problem: string) => new Error(`content/${path}: ${problem}`);
  const holder = holderOfReserved(name);
  if (!holder && !existsSync(contentPath(path))) throw fail("this page is missing");
  const { data, markdown } = holder ? reservedFlags(holder) : readDocument<FrontMatter>(path);
  const { summary, fields = {}, overlays, shaders = [], seeAlso = [], remarks = [] } = data;
  if (!summary) throw fail("the front matter has no summary");

  const unknownField = Object.keys(fields).find((field) => !fieldNamesOf(name).includes(field));
  if (unknownField) throw fail(`${name} has no parameter, member or value named ${unknownField}`);
  const unknownOverlay = overlays?.find((overlay) => !OVERLAYS.includes(overlay));
  if (unknownOverlay) throw fail(`there is no overlay named ${unknownOverlay}; there are ${OVERLAYS.join(", ")}`);

  const example = hasProgram(name) ? name : pageOf(data.example ?? "");
  if (!example || !hasProgram(example)) throw fail(`there is no ${name}.cpp, and "example" names no page that has one`);
  const program = readContent(`reference/${example}.cpp`);
  if (data.lineWith && !program.includes(data.lineWith)) throw fail(`the example has no ${data.lineWith}`);
  const names = [data.lineWith ?? name, ...enumerantsOf(name), ...(example === name ? [] : [example])];
  return {
    summary,
    fields,
    markdown,
    example,
    program,
    keyLine: keyLineOf(program, names),
    overlays: overlays ?? (example === name ? [] : readReference(example).overlays),
    shaderFiles: shaders.map((shader) => shaderFile(name, shader)),
    seeAlso,
    remarks,
  };
});
