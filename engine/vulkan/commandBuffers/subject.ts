import type { Subject } from "../core/subject";
import { vkCmdExecuteCommands } from "./executeCommands";
import { journalOf } from "./journal";
import { JOURNAL_COMMANDS } from "./journalCommands";
import { LIFE_CYCLE_COMMANDS } from "./lifeCycle";
import { POOL_COMMANDS } from "./pools";
import { Queues } from "./queues";
import { SUBMIT_COMMANDS } from "./submit";
import { remarkOnUnsubmitted } from "./unsubmitted";

export const commandBuffers: Subject = {
  commands: { ...POOL_COMMANDS, ...LIFE_CYCLE_COMMANDS, ...SUBMIT_COMMANDS, ...JOURNAL_COMMANDS, vkCmdExecuteCommands },
  before: (call, values) => journalOf(call.model)?.called(call, values),
  forgetFrames(model) {
    model.of(Queues).steps = [];
    journalOf(model)?.forgetFrames();
  },
  finish(model, isClean) {
    // Beside an error, this would only describe its consequences.
    if (isClean) remarkOnUnsubmitted(model.recordings, model.findings);
    for (const recording of model.recordings) if (!recording.executed) model.of(Queues).listUnsubmitted(recording);
  },
};
