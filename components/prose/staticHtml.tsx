import type { ReactNode } from "react";
import { KeptHtml } from "./KeptHtml";
import { keptTexts } from "./keptTexts";

/**
 * React repeats whatever a server component renders as inline script. A long text without client components is
 * therefore rendered here, and reaches the page's HTML by a side door, so that its length adds nothing to the script.
 */
export async function staticHtml(id: string, content: ReactNode): Promise<ReactNode> {
  if (process.env.NEXT_PHASE !== "phase-production-build") return <div>{content}</div>;
  const { renderToStaticMarkup } = await import("react-dom/server");
  keptTexts().set(id, renderToStaticMarkup(content));
  return <KeptHtml key={id} id={id} />;
}
