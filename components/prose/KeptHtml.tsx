"use client";

import { useEffect, useRef, useState } from "react";
import { keptTexts } from "./keptTexts";

/** HTML that stands in the page and nowhere in its script. See staticHtml.tsx. */
export function KeptHtml({ id }: { id: string }) {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const html = holder.current?.innerHTML;
    // Kept for Back. The router can bring no text, so a page that it opens first has to be loaded whole.
    if (html) keptTexts().set(id, keptTexts().get(id) ?? html);
    else location.reload();
  }, [id]);
  // Hydration leaves the page's own HTML in place, and a value that never changes is never written again.
  const [inner] = useState(() => ({ __html: keptTexts().get(id) ?? "" }));
  // biome-ignore lint/security/noDangerouslySetInnerHtml: made by the build from the project's own content
  return <div ref={holder} suppressHydrationWarning dangerouslySetInnerHTML={inner} />;
}
