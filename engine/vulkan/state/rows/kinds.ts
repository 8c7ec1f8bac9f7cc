// The kinds of row that recur: a switch, a choice from an enum, and the first of an array.
import type { Pointer, View } from "../../../language/library";
import { enumName, facts } from "../../../registry/registry";
import { target } from "../../core/pointers";
import type { Command } from "../../core/subject";
import type { PipelineParts, StateRow } from "../row";

type Identity = Pick<StateRow, "label" | "group" | "dynamicState" | "command" | "gate" | "part" | "needs" | "rule">;

const valueParameter = (command: Command) => facts.commands[command].parameters[1];

/** A state that is the command's one argument, and `member` in the pipeline's struct. */
function single<T>(row: Identity, member: string, convert: (value: number) => T | undefined) {
  const { name } = valueParameter(row.command);
  return {
    ...row,
    members: [member],
    fromCommand: (values: View) => convert(values[name] as number),
    fromPipeline: (parts: PipelineParts) => convert((parts[row.part] as View)[member] as number),
  };
}

export const showSwitch = (on: boolean) => (on ? "VK_TRUE" : "VK_FALSE");

export function switchRow(row: Identity, member: string, suggested = false): StateRow<boolean> {
  return {
    ...single(row, member, Boolean),
    neutral: false,
    show: showSwitch,
    suggestion: { arguments: showSwitch(suggested) },
  };
}

export function choiceRow<T extends string>(row: Identity, member: string, neutral: T): StateRow<T> {
  const { base } = valueParameter(row.command);
  const type = facts.flags[base] ?? base;
  const convert = (value: number) => enumName(type, value) as T | undefined;
  return { ...single(row, member, convert), neutral, show: String, suggestion: { arguments: neutral } };
}

export function numberRow(row: Identity, member: string, suggested: string): StateRow<number> {
  return { ...single(row, member, Number), neutral: 1, show: String, suggestion: { arguments: suggested } };
}

/** Element 0 of a state array after a call that sets elements from `first` on. */
export function firstOf<E, T>(
  first: number,
  pointer: Pointer<E> | null,
  convert: (element: E) => T,
  previous?: T,
): T | undefined {
  const element = first === 0 ? target(pointer) : undefined;
  return element === undefined ? previous : convert(element);
}

export const named = <T extends string>(type: string, value: number) => (enumName(type, value) ?? String(value)) as T;
