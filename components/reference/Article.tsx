import type { ReactNode } from "react";
import { readReference } from "@/content/load/reference";
import { rulesOf } from "@/content/load/rules";
import { hasOfficialPage, pageFacts, TOPICS } from "@/content/load/topics";
import { facts } from "@/engine/registry/registry";
import { groupOf } from "../../content/load/groups";
import { withBasePath } from "../basePath";
import { Html } from "../prose/Html";
import { breakable } from "../prose/names";
import { Prose } from "../prose/Prose";
import { CommandFacts } from "./CommandFacts";
import { ExtensionContents, ExtensionFacts } from "./ExtensionFacts";
import { Fields, Values } from "./Fields";
import { officialHref } from "./links";
import { Inline, LinkedCode, type PageProps, Section } from "./parts";
import { ValidUsage } from "./Rules";
import { SeeAlso } from "./SeeAlso";
import { Signature } from "./Signature";
import { StaticSource } from "./StaticSource";
import "./reference.css";

const canHaveRules = (page: string) => page in facts.commands || page in facts.structs || rulesOf(page).length > 0;

/** All that follows the signature. It has no client component, so it can be plain HTML. */
export function ArticleBody({ page }: PageProps) {
  const { markdown, example } = readReference(page);
  const hasRules = canHaveRules(page);
  return (
    <>
      <Fields page={page} />
      <Values page={page} />
      {markdown && (
        <Section title="Description">
          <Prose markdown={markdown} page={page} />
        </Section>
      )}
      <StaticSource page={page} />
      {page in pageFacts.extensions && <ExtensionContents page={page} />}
      {hasRules && <ValidUsage page={page} />}
      {page in facts.commands && <CommandFacts page={page} />}
      <SeeAlso page={page} />
      <footer className="reference-note">
        {example !== page && TOPICS.has(example) && (
          <p>
            The example is that of <LinkedCode code={example} />.
          </p>
        )}
        <p>
          {hasOfficialPage(page) ? (
            <>
              These words are ours, and the facts are from the Vulkan {facts.version} registry. What is normative stands
              on <a href={officialHref(page)}>the official page</a>.
            </>
          ) : (
            "This belongs to the playground and is no part of Vulkan."
          )}
          {!hasRules && " Throughout this reference, rules that our device cannot break are left out."}
        </p>
      </footer>
    </>
  );
}

/** The whole text of a reference page. `<ReferencePeek>` lifts this element out of the page's HTML. */
export function Article({ page, body = <ArticleBody page={page} /> }: PageProps & { body?: ReactNode }) {
  const { summary, markdown } = readReference(page);
  const isCommand = TOPICS.get(page) === "command";
  const isExtension = page in pageFacts.extensions;
  const hasRules = canHaveRules(page);
  const group = groupOf(page);
  return (
    <article className="reference prose" data-reference={page}>
      <header>
        <p className="reference-trail">
          <a href={withBasePath("/ref/")}>Reference</a> / {group.subject} /{" "}
          <a href={withBasePath(`/ref/#${group.id}`)}>{group.title}</a>
        </p>
        <Html as="h1" html={breakable(page)} data-long={page.length > 26 || undefined} />
        <Inline as="p" className="reference-summary" markdown={summary} page={page} />
        <p className="reference-jumps">
          {markdown && (hasRules || hasOfficialPage(page)) && <a href="#description">Description</a>}
          {hasRules && <a href="#valid-usage">Valid Usage</a>}
          {isCommand && <a href="#command-properties">Properties</a>}
          {hasOfficialPage(page) && <a href={officialHref(page)}>Official page</a>}
        </p>
      </header>
      {isExtension ? <ExtensionFacts page={page} /> : <Signature page={page} />}
      {body}
    </article>
  );
}
