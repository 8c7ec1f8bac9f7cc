import type { Subject } from "../core/subject";
import { checkAvailable } from "./availability";
import { QUEUE_COMMANDS } from "./queues";

export const device: Subject = {
  commands: QUEUE_COMMANDS,
  before(call, _, command) {
    if (!call.viaHelper) checkAvailable(call, command);
  },
};
