import { notInUse } from "../core/phrases";
import { needsSynchronization2, stageWording, stageWording2 } from "./barriers.wording";

const NOT_HOST = "A command cannot set or reset an event at the host's stage.";
const NOT_DEVICE_ONLY = "The host cannot use an event that was created with `VK_EVENT_CREATE_DEVICE_ONLY_BIT`.";

const afterWait = (wait: string) =>
  `An event can be reset only once each earlier \`${wait}\` on it is known to be over.`;
const ONE_QUEUE = "Command buffers that are pending on two queues cannot use the same event.";

export const EVENT_RULES = {
  vkQueueSubmit: { "pCommandBuffers-00065": ONE_QUEUE },
  vkQueueSubmit2: { "commandBuffer-03867": ONE_QUEUE },
  vkDestroyEvent: { "event-01145": notInUse("event") },
  vkSetEvent: {
    "event-03941": NOT_DEVICE_ONLY,
    "event-09543": "The host has to set an event before it submits the commands that wait for it.",
  },
  vkResetEvent: {
    "event-03823": NOT_DEVICE_ONLY,
    "event-03821": afterWait("vkCmdWaitEvents"),
    "event-03822": afterWait("vkCmdWaitEvents2"),
  },
  vkGetEventStatus: { "event-03940": NOT_DEVICE_ONLY },
  vkCmdSetEvent: { ...stageWording("stageMask"), "stageMask-01149": NOT_HOST },
  vkCmdResetEvent: {
    ...stageWording("stageMask"),
    "stageMask-01153": NOT_HOST,
    "event-03834": afterWait("vkCmdWaitEvents"),
    "event-03835": afterWait("vkCmdWaitEvents2"),
  },
  vkCmdSetEvent2: {
    "synchronization2-03824": needsSynchronization2,
    "dependencyFlags-03825": "`dependencyFlags` has to be 0.",
    "srcStageMask-09391": NOT_HOST,
    "dstStageMask-09392": NOT_HOST,
  },
  vkCmdResetEvent2: {
    ...stageWording2("stageMask"),
    "synchronization2-03829": needsSynchronization2,
    "stageMask-03830": NOT_HOST,
    "event-03831": afterWait("vkCmdWaitEvents"),
    "event-03832": afterWait("vkCmdWaitEvents2"),
  },
  vkCmdWaitEvents: {
    "srcStageMask-01158":
      "`srcStageMask` has to be just the stages that the events were set at, with the host's if it set one.",
    "srcQueueFamilyIndex-02803": "Waiting for an event cannot transfer ownership between queue families.",
    "srcStageMask-07308": "Inside a render pass instance, a wait cannot be for the host.",
    "pEvents-03847": "An event that `vkCmdSetEvent2` has set takes `vkCmdWaitEvents2`.",
  },
  vkCmdWaitEvents2: {
    "synchronization2-03836": needsSynchronization2,
    "dependencyFlags-03844": "Inside a render pass instance, a wait cannot be for the host.",
    "pEvents-03839": "For an event that the host has set, the barriers can wait only for the host's stage.",
    "pEvents-03840": "Barriers that wait only for the host's stage need an event that is already set.",
    "pEvents-03841": "Barriers that do not wait for the host's stage need an earlier `vkCmdSetEvent2`.",
    "pEvents-10788": "The dependency info has to equal the one that `vkCmdSetEvent2` set the event with.",
    "pEvents-03837": "An event that `vkCmdSetEvent` has set takes `vkCmdWaitEvents`.",
  },
} as const;
