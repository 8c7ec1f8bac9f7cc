import type { View } from "../../language/library";
import type { Arguments } from "../../registry/generated/views";
import { Call } from "../../vulkan/core/call";
import { dispatch } from "../../vulkan/core/dispatch";

/** A command that a helper calls for the program. Its problems stand on the helper's line. */
export const innerCall = (helper: Call, name: string) => new Call(helper.model, name, helper.site, helper.moment, true);

export function invoke<K extends keyof Arguments>(helper: Call, name: K, values: Arguments[K]): void {
  dispatch(innerCall(helper, name), values as View);
}
