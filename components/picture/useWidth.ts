import { type RefObject, useLayoutEffect, useState } from "react";
import { FRAMEBUFFER_SIZE } from "../../engine/gpu/drawState";

/** The element's width in CSS pixels. While it is hidden, the last one stays. */
export function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(FRAMEBUFFER_SIZE);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width >= 1) setWidth(Math.round(contentRect.width));
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return width;
}
