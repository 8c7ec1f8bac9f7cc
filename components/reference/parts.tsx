// The small pieces that every section of a page is made of.
import type { ComponentProps, ReactNode } from "react";
import { slug } from "../../content/plainText";
import { Html } from "../prose/Html";
import { renderInline } from "../prose/markdown";
import { linkNames } from "../prose/names";

export interface PageProps {
  /** The name of the page being rendered. */
  page: string;
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section>
      <h2 id={slug(title)}>{title}</h2>
      {children}
    </section>
  );
}

interface InlineProps extends Partial<PageProps>, Omit<ComponentProps<typeof Html>, "html"> {
  markdown: string;
}

export function Inline({ markdown, page, ...rest }: InlineProps) {
  return <Html {...rest} html={renderInline(markdown, page)} />;
}

export function LinkedCode({ code, page }: Partial<PageProps> & { code: string }) {
  return <Html as="code" html={linkNames(code, page)} />;
}

/** Labelled facts. A row without a value is left out. */
export function Facts({ rows, page }: PageProps & { rows: Record<string, string | undefined> }) {
  return (
    <dl className="reference-facts">
      {Object.entries(rows).map(
        ([label, markdown]) =>
          markdown && (
            <div key={label}>
              <dt>{label}</dt>
              <Inline as="dd" markdown={markdown} page={page} />
            </div>
          ),
      )}
    </dl>
  );
}

export function NameList({ names }: { names: readonly string[] }) {
  return (
    <ul className="reference-names">
      {names.map((name) => (
        <li key={name}>
          <LinkedCode code={name} />
        </li>
      ))}
    </ul>
  );
}
