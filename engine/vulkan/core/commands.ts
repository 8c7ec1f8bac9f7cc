// What every call of a command needs of the registry's facts, worked out once.
import type { CommandFacts, FieldFacts } from "../../registry/facts";
import { facts } from "../../registry/registry";
import { type Demand, demandsOf } from "./demands";

export interface CommandPlan {
  command: CommandFacts;
  isRecorded: boolean;
  takesCommandBuffer: boolean;
  /** The parameters whose objects only one thread may use at a time. */
  guarded: FieldFacts[];
  /** Whether a parameter is an integer that any enumerator would pass for. */
  takesFlags: boolean;
  /** The last parameter, where it receives handles. */
  made?: Demand;
}

const plans = new Map<string, CommandPlan>();

export function planOf(name: string): CommandPlan {
  let plan = plans.get(name);
  if (!plan) {
    const command = facts.commands[name];
    const { parameters } = command;
    const last = demandsOf(name).at(-1);
    plan = {
      command,
      isRecorded: name.startsWith("vkCmd"),
      takesCommandBuffer: parameters[0].base === "VkCommandBuffer",
      // The registry marks a queue "maybe": it is internally synchronized only when created so, and ours are not.
      guarded: parameters.filter((each) => each.externSync || (each.base === "VkQueue" && each.name === "queue")),
      takesFlags: parameters.some(({ type }) => facts.flags[type] || type === "VkBool32"),
      made: last?.output && last.kind === "handle" ? last : undefined,
    };
    plans.set(name, plan);
  }
  return plan;
}
