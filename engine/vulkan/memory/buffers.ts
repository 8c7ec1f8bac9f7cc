import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import type { Live } from "../core/objects";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { code } from "../core/words";

declare module "../core/objects" {
  interface Kinds {
    VkBuffer: { usage: number; bytes: Uint8Array };
  }
}

export function checkUsage(call: Call, buffer: Live<"VkBuffer">, usage: string, rule: ExplicitRule): void {
  if (buffer.usage & enumValue(usage) || buffer.broken) return;
  const has = code(spellValue("VkBufferUsageFlags", buffer.usage));
  call.report(
    rule,
    `The buffer was created on line ${buffer.creation?.span.line} with the usage ${has}.`,
    `Use a buffer that was created with ${code(usage)}.`,
  );
}

export const BUFFER_COMMANDS: Handlers = {
  vkDestroyBuffer: (call, { buffer }) => destroy(call, "VkBuffer", buffer, "vkDestroyBuffer-buffer-00922"),
};
