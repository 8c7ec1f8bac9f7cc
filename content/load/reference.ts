// The written part of a reference page: content/reference/NAME.md, and the program beside it.
import { existsSync } from "node:fs";
import { OVERLAYS } from "@/engine/project/links/link";
import { facts, own } from "@/engine/registry/registry";
import { GIVEN_SHADERS, type GivenShader } from "@/engine/shaders/givenSources";
import { cached } from "./cached";
import { contentPath, readDocument } from "./document";
import { fieldNamesOf } from "./fields";
import { isProgram, openProgram, type PageProgram, textOf } from "./program";
import { enumerantsOf, holderOfReserved, pageOf } from "./topics";

interface FrontMatter {
  summary?: string;
  fields?: Record<string, string>;
  /** The older form of a command or struct, whose sentences serve for the fields of the same names. */
  like?: string;
  /** The page whose program to show, or any program by its path under content/. */
  example?: string;
  /** A name on the example's line that matters, where that is not the page's own name. */
  lineWith?: string;
  overlays?: (typeof OVERLAYS)[number][];
  /** The given shaders that open beside a snippet. */
  shaders?: GivenShader[];
  seeAlso?: string[];
  /** The ids of the warnings and hints that the page's own program is meant to get. */
  remarks?: string[];
}

export interface Reference extends Required<Omit<FrontMatter, "lineWith" | "like" | "shaders">> {
  markdown: string;
  opened: PageProgram;
  /** The text of the file that is opened, which for a snippet is the snippet. */
  program: string;
}

const programOf = (example: string) => (example.includes("/") ? example : `reference/${example}`);

/** Every struct has these, so a page that has nothing more to say of them leaves them out. */
function chainFields(name: string): Record<string, string> {
  const sType = own(facts.structs, name)?.sType;
  return sType ? { sType: `Always \`${sType}\`.`, pNext: "Null, or the next struct in a chain of extensions." } : {};
}

/** Parameters that mean the same in every command. */
const USUAL_PARAMETERS: Record<string, string> = {
  instance: "The instance.",
  physicalDevice: "The physical device to ask.",
  device: "The logical device.",
  commandBuffer: "The command buffer to record into.",
  pAllocator: "Null, or your own allocator for host memory.",
};

/** A sentence for each field: the page's own, else that of the page it is `like`, else the usual one. */
function sentencesOf(name: string, { fields, like }: FrontMatter): Record<string, string> {
  const usual = own(facts.commands, name) && USUAL_PARAMETERS;
  const all = { ...usual, ...(like && readReference(like).fields), ...chainFields(name), ...fields };
  return Object.fromEntries(fieldNamesOf(name).flatMap((field) => (all[field] ? [[field, all[field]]] : [])));
}

function reservedFlags(holder: string): { data: FrontMatter; markdown: string } {
  return {
    data: {
      summary: `The flags of \`${holder}\`, of which Vulkan defines none yet.`,
      example: readReference(holder).example,
      lineWith: readReference(holder).program.includes(holder) ? holder : undefined,
    },
    markdown: "The type is reserved for later use, so its only valid value is 0.",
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

  const named = data.example ?? name;
  const example = isProgram(programOf(name)) ? name : (pageOf(named) ?? named);
  if (!isProgram(programOf(example))) throw fail(`there is no ${name}.cpp, and "example" names no program`);
  const isOtherPage = example !== name && pageOf(example) !== undefined;
  const lineWith = [data.lineWith ?? name, ...enumerantsOf(name), ...(isOtherPage ? [example] : [])];
  const opened = openProgram(programOf(example), { lineWith });
  if (shaders.length)
    opened.project = { files: [...opened.project.files, ...shaders.map((each) => GIVEN_SHADERS[each])] };
  const program = textOf(opened.project, opened.path);
  if (data.lineWith && !program.includes(data.lineWith)) throw fail(`the example has no ${data.lineWith}`);
  return {
    summary,
    fields: sentencesOf(name, data),
    markdown,
    example,
    program,
    opened,
    overlays: overlays ?? (isOtherPage ? readReference(example).overlays : []),
    seeAlso,
    remarks,
  };
});
