import type { Arguments } from "../../registry/generated/views";
import type { Call } from "./call";
import type { ModelledCommand } from "../modelled";
import type { Effect, Recording } from "./recording";

/**
 * The explicit rules and the effect of each command. The implicit rules have been checked, but a handler runs
 * even where they failed, so it must cope with bad handles and short arrays. `vkCmd…` handlers run only
 * while their command buffer records.
 */
export type Handlers = {
  [K in ModelledCommand]?: K extends `vkCmd${string}`
    ?
        | ((call: Call, values: Arguments[K], recording: Recording) => Effect)
        | ((call: Call, values: Arguments[K], recording: Recording) => void)
    : (call: Call, values: Arguments[K]) => void;
};
