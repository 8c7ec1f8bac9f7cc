import { Html } from "./Html";
import { renderMarkdown } from "./markdown";
import "./prose.css";

interface ProseProps {
  markdown: string;
  /** The reference page that this stands on, whose own name is then not a link. */
  page?: string;
}

/** Markdown, rendered by the build. Vulkan and pg names in backticks, and VUIDs, become links. */
export function Prose({ markdown, page }: ProseProps) {
  return <Html as="div" className="prose" html={renderMarkdown(markdown, page)} />;
}
