import type { Rect } from "../../gpu/drawState";
import type { VkRect2D } from "../../registry/generated/views";

export const readRect = ({ offset, extent }: VkRect2D): Rect => ({
  x: offset.x,
  y: offset.y,
  width: extent.width,
  height: extent.height,
});
