// The names of GLSL and GLFW, each with its declaration and a sentence.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { glfwHeader } from "@/engine/libraries/glfw/header";
import { builtInsOf, LAYOUT_QUALIFIERS } from "@/engine/shaders/editor/builtIns";
import type { GlslSymbol } from "@/engine/shaders/editor/symbols";

export interface GlossaryEntry {
  /** Each is an anchor. */
  names: { name: string; code: string }[];
  /** Inline Markdown. */
  about: string;
}

export interface Glossary {
  title: string;
  path: string;
  description: string;
  introduction: string;
  sections: { heading: string; entries: GlossaryEntry[] }[];
}

function glfwSections(): Glossary["sections"] {
  const file = join(process.cwd(), "content/glossaries/glfw.yaml");
  const written: Record<string, Record<string, string>> = parse(readFileSync(file, "utf8"));
  const left = new Map(
    glfwHeader.names().flatMap((name) => {
      const declaration = glfwHeader.lookup(name);
      if (declaration?.kind !== "function") return [];
      const parameters = declaration.parameters.map((parameter) => `${parameter.type} ${parameter.name}`);
      return [[name, `${declaration.returns} ${name}(${parameters.join(", ")})`]];
    }),
  );
  const take = (pattern: string) => {
    const found = [...left].filter(([name]) => new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(name));
    if (found.length === 0) throw new Error(`${file}: ${pattern} names no function that is left`);
    for (const [name] of found) left.delete(name);
    return found.map(([name, code]) => ({ name, code }));
  };
  const sections = Object.entries(written).map(([heading, entries]) => ({
    heading,
    entries: Object.entries(entries).map(([key, about]) => ({ names: key.split(" ").flatMap(take), about })),
  }));
  if (left.size > 0) throw new Error(`${file} has no entry for ${[...left.keys()].join(", ")}`);
  return sections;
}

const samplers = (name: string) => /^[iu]?sampler./.test(name);

/** What the editor's hovers leave unsaid, since a type needs no words there. */
const TYPES: [test: (name: string) => boolean, about: string][] = [
  [
    (name) => /^[iub]?vec/.test(name),
    "Vectors of floats, `int`, `uint` and `bool`. In a block a `vec3` begins at a multiple of 16 bytes: see [block layout](/concepts/block-layout/).",
  ],
  [(name) => name.startsWith("mat"), "Matrices, as columns × rows. `m[0]` is the first column."],
  [
    (name) => samplers(name) && name !== "samplerShadow" && !name.endsWith("Buffer"),
    "An image with its sampler: a descriptor of `VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER`.",
  ],
  [
    (name) => /^[iu]?texture/.test(name) && !name.endsWith("Buffer"),
    "An image without a sampler: `VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE`.",
  ],
  [(name) => /^sampler(Shadow)?$/.test(name), "A sampler without an image: `VK_DESCRIPTOR_TYPE_SAMPLER`."],
  [
    (name) => /^[iu]?image/.test(name) && !name.endsWith("Buffer"),
    "An image to load from and store to: `VK_DESCRIPTOR_TYPE_STORAGE_IMAGE`.",
  ],
  [
    (name) => name.endsWith("Buffer"),
    "A buffer read as texels: `VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER`, or for an `image…` `VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER`.",
  ],
  [(name) => name.includes("subpassInput"), "This pixel of an attachment: `VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT`."],
];

function glslSections(): Glossary["sections"] {
  const all = builtInsOf();
  const named = new Set<string>();
  const entriesOf = (symbols: GlslSymbol[]) => {
    const byAbout = new Map<string, GlossaryEntry>();
    for (const { name, code, about } of symbols) {
      if (!about || named.has(name)) continue;
      named.add(name);
      const entry = byAbout.get(about) ?? { names: [], about: about.replace(/\b(vk[A-Z]|Vk|VK_)\w+/g, "`$&`") };
      byAbout.set(about, entry);
      entry.names.push({ name, code });
    }
    return [...byAbout.values()];
  };
  const ofKind = (kind: GlslSymbol["kind"]) => all.filter((symbol) => symbol.kind === kind);
  const types = TYPES.map(([test, about]) => ({ names: ofKind("type").filter(({ name }) => test(name)), about }));
  return [
    { heading: "Built-in variables", entries: entriesOf(ofKind("variable")) },
    { heading: "Qualifiers and keywords", entries: entriesOf(ofKind("keyword")) },
    { heading: "Layout qualifiers", entries: entriesOf(LAYOUT_QUALIFIERS) },
    { heading: "Types", entries: types },
    { heading: "Functions", entries: entriesOf(ofKind("function")) },
  ];
}

export const glslGlossary = (): Glossary => ({
  title: "GLSL",
  path: "/glsl/",
  description: "The built-in variables, qualifiers, types and functions of GLSL for Vulkan, each in a sentence.",
  introduction:
    "What a shader can use without declaring it. `T` stands for a `float` or a vector of them. To try one, choose New, then a shader, in the [playground](/play/).",
  sections: glslSections(),
});

export const glfwGlossary = (): Glossary => ({
  title: "GLFW",
  path: "/glfw/",
  description: "The functions of GLFW that a Vulkan program uses for its window and its input, each in a sentence.",
  introduction:
    "Vulkan has no windows, so a whole program gets one from GLFW. [From instance to window](/concepts/instance-to-window/) shows the two at work, and [glfw.org](https://www.glfw.org/docs/3.3/) has the full manual.",
  sections: glfwSections(),
});
