import type { HTMLAttributes } from "react";

interface HtmlProps extends HTMLAttributes<HTMLElement> {
  as: "div" | "p" | "span" | "dd" | "li" | "h1" | "code";
  /** Made by the build from the project's own content, or sanitized. Never a reader's text. */
  html: string;
}

export function Html({ as: Tag, html, ...attributes }: HtmlProps) {
  // biome-ignore lint/security/noDangerouslySetInnerHtml: see `html` above
  return <Tag {...attributes} dangerouslySetInnerHTML={{ __html: html }} />;
}
