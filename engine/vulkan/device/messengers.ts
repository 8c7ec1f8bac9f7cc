// The program's own debug callbacks, which hear the errors that the playground finds.
import type { Callback, HostResult, View } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { destroy } from "../core/destroy";
import type { Model } from "../core/model";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";

interface Message {
  severity: number;
  types: number;
  id: string;
  text: string;
}

export type Listener = (message: Message) => void;

declare module "../core/objects" {
  interface Kinds {
    VkDebugUtilsMessengerEXT: { listener: Listener };
    VkDebugReportCallbackEXT: { listener: Listener };
  }
}

export const MESSENGER_RULES = {
  vkSubmitDebugUtilsMessageEXT: { "objectType-02591": "No object of a message can have `VK_OBJECT_TYPE_UNKNOWN`." },
} as const;

const ERROR = enumValue("VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT");
const VALIDATION = enumValue("VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT");
const REPORT_ERROR = enumValue("VK_DEBUG_REPORT_ERROR_BIT_EXT");
const CALLBACK_DATA = enumValue("VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT");

/** As the validation layer does by default. */
const REPEATS_OF_ONE_RULE = 10;

function messenger({
  messageSeverity,
  messageType,
  pfnUserCallback,
  pUserData,
}: Vk.VkDebugUtilsMessengerCreateInfoEXT): Listener {
  return ({ severity, types, id, text }) => {
    if (!(messageSeverity & severity && messageType & types)) return;
    const data = { sType: CALLBACK_DATA, pMessageIdName: id, pMessage: text };
    (pfnUserCallback as Callback | null)?.call([severity, types, data, pUserData as HostResult]);
  };
}

function reporter({ flags, pfnCallback, pUserData }: Vk.VkDebugReportCallbackCreateInfoEXT): Listener {
  return ({ severity, text }) => {
    if (severity === ERROR && flags & REPORT_ERROR)
      (pfnCallback as Callback | null)?.call([REPORT_ERROR, 0, 0, 0, 0, "Validation", text, pUserData as HostResult]);
  };
}

export function chainedListeners(info: View): Listener[] {
  const utils = findChained<Vk.VkDebugUtilsMessengerCreateInfoEXT>(info, "VkDebugUtilsMessengerCreateInfoEXT");
  const report = findChained<Vk.VkDebugReportCallbackCreateInfoEXT>(info, "VkDebugReportCallbackCreateInfoEXT");
  return [...(utils ? [messenger(utils)] : []), ...(report ? [reporter(report)] : [])];
}

export class Listeners {
  readonly created: { listener: Listener; destroyedOn?: number }[] = [];
  /** Those in the chain of an instance that is being created or destroyed. */
  forThisCall: Listener[] = [];
  private readonly repeats = new Map<string, number>();

  constructor(private readonly model: Model) {}

  tell(message: Message): void {
    const alive = this.created.filter(({ destroyedOn }) => destroyedOn === undefined);
    for (const listener of alive.length ? alive.map((each) => each.listener) : this.forThisCall) listener(message);
  }

  /** After each call, since a callback runs the program's own code. `spell` makes line numbers readable. */
  deliver(spell: (text: string) => string): void {
    for (const { id, command, message } of this.model.unheard.splice(0)) {
      const repeats = this.repeats.get(id) ?? 0;
      this.repeats.set(id, repeats + 1);
      if (repeats < REPEATS_OF_ONE_RULE)
        this.tell({ severity: ERROR, types: VALIDATION, id, text: `[ ${id} ] ${command}(): ${spell(message)}` });
    }
    if (this.forThisCall.length) this.forThisCall = [];
  }
}

function listen(
  call: Call,
  kind: "VkDebugUtilsMessengerEXT" | "VkDebugReportCallbackEXT",
  instance: number,
  listener: Listener,
): number {
  const object = call.model.create(call, kind, { listener });
  object.parent = call.find("VkInstance", instance);
  call.model.of(Listeners).created.push(object);
  return object.handle;
}

export const MESSENGER_COMMANDS: Handlers = {
  vkCreateDebugUtilsMessengerEXT(call, { instance, pCreateInfo, pMessenger }) {
    const info = target(pCreateInfo);
    if (info) store(pMessenger, 0, listen(call, "VkDebugUtilsMessengerEXT", instance, messenger(info)));
  },
  vkCreateDebugReportCallbackEXT(call, { instance, pCreateInfo, pCallback }) {
    const info = target(pCreateInfo);
    if (info) store(pCallback, 0, listen(call, "VkDebugReportCallbackEXT", instance, reporter(info)));
  },
  vkDestroyDebugUtilsMessengerEXT: (call, values) => destroy(call, "VkDebugUtilsMessengerEXT", values.messenger),
  vkDestroyDebugReportCallbackEXT: (call, values) => destroy(call, "VkDebugReportCallbackEXT", values.callback),
  vkSubmitDebugUtilsMessageEXT(call, { messageSeverity: severity, messageTypes: types, pCallbackData }) {
    const data = target(pCallbackData);
    if (!data) return;
    if (elements(data.pObjects, data.objectCount).some(({ objectType }) => !objectType))
      call.warn(
        "vkSubmitDebugUtilsMessageEXT-objectType-02591",
        "One of `pObjects` has the type `VK_OBJECT_TYPE_UNKNOWN`.",
        "Give each object its own `objectType`.",
      );
    call.model
      .of(Listeners)
      .tell({ severity, types, id: data.pMessageIdName?.text() ?? "", text: data.pMessage?.text() ?? "" });
  },
};
