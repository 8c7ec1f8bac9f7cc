import { readContent } from "@/content/load/document";
import { Html } from "../prose/Html";
import { Prose } from "../prose/Prose";
import "./diagram.css";

const DIAGRAM = /^!\[(.*)\]\((.+\.svg)\)$/;
const AROUND_DIAGRAMS = /^(!\[.*\]\(.+\.svg\))$/m;

/** Markdown whose SVG images are put into the page, so that they take the theme's colors. */
export function IllustratedProse({ markdown, folder }: { markdown: string; folder: string }) {
  return markdown.split(AROUND_DIAGRAMS).map((part) => {
    const [, caption, file] = DIAGRAM.exec(part) ?? [];
    if (!file) return <Prose key={part} markdown={part} />;
    return (
      <figure key={part} className="diagram">
        <Html as="div" html={readContent(`${folder}/${file}`)} />
        <figcaption>{caption}</figcaption>
      </figure>
    );
  });
}
