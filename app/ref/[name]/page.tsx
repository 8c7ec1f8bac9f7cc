import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { PLAIN_VIEW } from "@/components/picture/view";
import { Workbench } from "@/components/playground/Workbench";
import { staticHtml } from "@/components/prose/staticHtml";
import { Article, ArticleBody } from "@/components/reference/Article";
import { LiveReference } from "@/components/reference/LiveReference";
import { referenceHref } from "@/components/reference/links";
import { readReference } from "@/content/load/reference";
import { RULES } from "@/content/load/rules";
import { PAGE_ALIASES, TOPICS } from "@/content/load/topics";
import { stripMarkdown } from "@/content/plainText";
import { ownerOf } from "@/engine/vulkan/core/rule";

interface Props {
  params: Promise<{ name: string }>;
}

// An alias gets the whole page, not a redirect: without script, a static host's redirect would drop the anchor.
const PAGES = new Map([
  // Links to a rule are made from its VUID alone, also where it stands on a helper's page.
  ...RULES.map(({ id, owner }) => [ownerOf(id), owner] as const),
  ...Array.from(TOPICS.keys(), (name) => [name, name] as const),
  ...PAGE_ALIASES,
]);

export const generateStaticParams = () => Array.from(PAGES.keys(), (name) => ({ name }));
export const dynamicParams = false;

async function pageAt({ params }: Props): Promise<string> {
  return PAGES.get((await params).name) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const page = await pageAt(props);
  return {
    title: page,
    description: stripMarkdown(readReference(page).summary),
    alternates: { canonical: referenceHref(page) },
  };
}

export default async function ReferencePage(props: Props) {
  const page = await pageAt(props);
  const { opened, overlays } = readReference(page);
  const view = { ...PLAIN_VIEW, ...Object.fromEntries(overlays.map((overlay) => [overlay, true])) };
  return (
    <Workbench pageKey={`ref/${page}`} program={opened} defaultView={view}>
      <LiveReference page={page}>
        <Article page={page} body={await staticHtml(page, <ArticleBody page={page} />)} />
      </LiveReference>
    </Workbench>
  );
}
