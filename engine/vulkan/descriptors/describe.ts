// How messages name what a shader declares.
import type { Descriptor, Shader } from "../../shaders/reflection";
import { code } from "../core/words";

/** "`uv` (location 1, line 4)". SPIR-V from elsewhere may have neither names nor lines. */
export function describeVariable({ name, line }: { name: string; line?: number }, noun: string, ...facts: string[]) {
  const details = [...facts, ...(line === undefined ? [] : [`line ${line}`])].join(", ");
  return `${name ? code(name.replace(/[`\s]+/g, " ").slice(0, 60)) : noun}${details ? ` (${details})` : ""}`;
}

export const describeDescriptor = (descriptor: Descriptor): string =>
  describeVariable(descriptor, "a descriptor", `set ${descriptor.set}`, `binding ${descriptor.binding}`);

export const usesDescriptor = ({ stage }: Shader, descriptor: Descriptor): string =>
  `The ${stage} shader uses ${describeDescriptor(descriptor)}`;
