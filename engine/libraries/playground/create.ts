import type { Pointer, View } from "../../language/library";
import { facts } from "../../registry/registry";
import type { Call } from "../../vulkan/core/call";
import { dispatch } from "../../vulkan/core/dispatch";
import { one, pointerTo } from "../../vulkan/core/pointers";
import type { Command } from "../../vulkan/core/subject";
import { GIVEN_HANDLES } from "./declarations";

/** Calls a command that takes the device and one info struct, and gives back one handle. */
export function create<Info>(call: Call, command: Command, members: Partial<Info>): number {
  const { parameters } = facts.commands[command];
  const made: Pointer<number> = pointerTo(0);
  const values = {
    device: GIVEN_HANDLES.device,
    pAllocator: null,
    [parameters[1].name]: one<Info>(parameters[1].base, members),
    [parameters[parameters.length - 1].name]: made,
  };
  dispatch(call.inner(command), values as View);
  return made.at(0);
}
