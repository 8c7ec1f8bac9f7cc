import type { Glossary } from "@/content/load/glossaries";
import { Html } from "../prose/Html";
import { renderInline } from "../prose/markdown";
import { Prose } from "../prose/Prose";
import styles from "./glossary.module.css";

export function GlossaryPage({ glossary: { title, introduction, sections } }: { glossary: Glossary }) {
  return (
    <main id="main" className={`page ${styles.glossary}`}>
      <h1>{title}</h1>
      <Prose markdown={introduction} />
      {sections.map(({ heading, entries }) => (
        <section key={heading}>
          <h2>{heading}</h2>
          <dl>
            {entries.map(({ names, about }) => (
              <div key={about}>
                <dt>
                  {names.map(({ name, code }) => {
                    const [before, ...after] = code.split(new RegExp(`\\b${name}\\b`));
                    return (
                      <code key={name} id={`name-${name}`}>
                        {before}
                        <b>{name}</b>
                        {after.join(name)}
                      </code>
                    );
                  })}
                </dt>
                <Html as="dd" html={renderInline(about)} />
              </div>
            ))}
          </dl>
        </section>
      ))}
    </main>
  );
}
