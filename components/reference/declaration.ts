// The code at the top of a page.

import { fieldsOf, returnTypeOf } from "@/content/load/fields";
import { aliasesOf, enumerantsOf, pageFacts, TOPICS } from "@/content/load/topics";
import type { Field } from "@/engine/language/library";
import type { Providers } from "@/engine/registry/facts";
import { facts, own, spellProviders } from "@/engine/registry/registry";
import { ashSignatures } from "./ash";

const INDENT = "    ";
/** The handles that are pointers on every platform. */
const DISPATCHABLE = ["VkInstance", "VkPhysicalDevice", "VkDevice", "VkQueue", "VkCommandBuffer"];

function spellField({ name, type, initializer }: Field): string {
  const [, element, bound] = /^([^[]*)(.*)$/.exec(type) as string[];
  return `${element} ${name}${bound}${initializer ? ` = ${initializer}` : ""}`;
}

const providedBy = (providers: Providers | undefined, code: string) =>
  providers?.length ? `// Provided by ${spellProviders(providers).replaceAll(", or ", ",\n// or ")}\n${code}` : code;

function prototype(page: string, name = page): string {
  const parameters = fieldsOf(page).map((field) => `\n${INDENT}${spellField(field)}`);
  return `${returnTypeOf(page)} ${name}(${parameters.join(",")});`;
}

const members = (name: string) =>
  fieldsOf(name)
    .map((field) => `${INDENT}${spellField(field)};\n`)
    .join("");

function typeDefinition(name: string): string {
  const struct = own(facts.structs, name);
  if (struct) return `typedef ${struct.union ? "union" : "struct"} ${name} {\n${members(name)}} ${name};`;
  if (own(facts.enums, own(facts.flags, name) ?? name)?.wide) return `typedef VkFlags64 ${name};`;
  if (own(facts.enums, name)) return `typedef enum ${name} {\n${INDENT}// The values stand below.\n} ${name};`;
  if (name in facts.handles)
    return `VK_DEFINE_${DISPATCHABLE.includes(name) ? "" : "NON_DISPATCHABLE_"}HANDLE(${name})`;
  return `typedef ${own(facts.baseTypes, name) ?? "VkFlags"} ${name};`;
}

function typeDeclarations(page: string): string[] {
  const names = [page, ...Object.keys(facts.flags).filter((flags) => facts.flags[flags] === page)];
  return names.flatMap((name) => [
    providedBy(pageFacts.typeProviders[name], typeDefinition(name)),
    ...aliasesOf(name).map((alias) => providedBy(pageFacts.typeProviders[alias], `typedef ${name} ${alias};`)),
  ]);
}

function helperDeclaration(name: string): string {
  if (returnTypeOf(name)) return prototype(name);
  const values = enumerantsOf(name).map((value) => `${INDENT}${value},\n`);
  return values.length ? `enum ${name} {\n${values.join("")}};` : `struct ${name} {\n${members(name)}};`;
}

/** A command, type or helper as its header declares it, with each alias and what provides it. */
export function declarationOf(name: string): string {
  if (TOPICS.get(name)?.startsWith("helper"))
    return `// Provided by playground.h, not by Vulkan\n${helperDeclaration(name)}`;
  const prototypes = own(facts.commands, name)?.names.map((each) =>
    providedBy(each.providers, prototype(name, each.name)),
  );
  return (prototypes ?? typeDeclarations(name)).join("\n\n");
}

export function rustDeclarationOf(command: string): string {
  const blocks = ashSignatures(command).map(({ receivers, method, parameters, returns, raw }) => {
    const list = `(\n${parameters.map((parameter) => `${INDENT}${parameter},\n`).join("")})${returns ? ` -> ${returns}` : ""}`;
    if (raw)
      return `// No method wraps this. It is a field of\n// ${receivers[0]}::fp()\npub ${method}: unsafe extern "system" fn${list}`;
    return `// A method of${receivers.length > 1 ? " each of\n//" : ""} ${receivers.join("\n// ")}\npub unsafe fn ${method}${list}`;
  });
  return blocks.join("\n\n") || "// No method wraps this command.";
}
