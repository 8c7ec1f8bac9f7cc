// The constants that a "what if" control can edit.
import type { Project } from "../../files";
import type { CallSite } from "../../language/library";
import type { Token } from "../../language/text/lexer";
import { ProjectSource } from "../../language/text/source";
import { canonicalName, facts } from "../../registry/registry";
import type { Knob } from "../../result";
import { constantIn } from "./choices";
import { createInfoKnobs } from "./createInfos";

function argumentKnobs({ name: command, arguments: written }: CallSite): Knob[] {
  return facts.commands[canonicalName(command)].parameters.flatMap(({ name, type }, index) => {
    const { text, span } = written[index];
    const constant = constantIn(text, type);
    return constant ? [{ group: "command", command, parameter: name, span, ...constant }] : [];
  });
}

/** `sites` are the calls that were recorded, and `units` the tokens that were compiled. */
export function knobsOf(project: Project, sites: readonly CallSite[], units: readonly (readonly Token[])[]): Knob[] {
  const source = new ProjectSource(project);
  const knobs = [
    ...sites.filter(({ name }) => name.startsWith("vkCmdSet")).flatMap(argumentKnobs),
    ...units.flatMap((tokens) => createInfoKnobs(tokens, source)),
  ];
  // A header's come again with each source that includes it.
  const byPlace = new Map(knobs.map((knob) => [`${knob.span.line}:${knob.span.column}`, knob]));
  return [...byPlace.values()].sort((a, b) => a.span.line - b.span.line || a.span.column - b.span.column);
}
