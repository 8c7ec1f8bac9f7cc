import type { Color } from "../../gpu/drawState";
import type { Format } from "../../gpu/images/format";
import type { VkClearColorValue } from "../../registry/generated/views";

/** Reads the member of the union that the format goes by. A channel that the format lacks need have no value. */
export function readClearColor(value: VkClearColorValue, format: Format): Color {
  const { channels = [] } = format.color ?? {};
  const numeric = channels[0]?.numeric;
  const numbers = numeric === "UINT" ? value.uint32 : numeric === "SINT" ? value.int32 : value.float32;
  const read = (index: number) => (channels.some(({ component }) => component === index) ? numbers.at(index) : 0);
  return [read(0), read(1), read(2), read(3)];
}
