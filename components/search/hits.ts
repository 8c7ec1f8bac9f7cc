import type { IndexedPage, IndexedRule, IndexedTerm } from "@/content/formats";
import { withBasePath } from "../basePath";
import { officialHref, referenceHref } from "../reference/links";
import type { Hit } from "./types";

export const OFFICIAL = "official page";

export const pageHit = ({ title, kind, summary, path }: IndexedPage, anchor = ""): Hit => ({
  title,
  kind,
  detail: summary,
  href: withBasePath(path) + (anchor && `#${anchor}`),
});

export const termHit = ({ kind, path, text }: IndexedTerm, name: string): Hit => ({
  title: name,
  kind,
  detail: text,
  href: `${withBasePath(path)}#name-${name}`,
});

export const ruleHit = ({ id, owner, text }: IndexedRule): Hit => ({
  title: id,
  kind: "rule",
  detail: text,
  href: referenceHref(owner, id),
});

/** The rule's page, with the program that breaks it in the editor. */
export const demoHit = (rule: IndexedRule): Hit =>
  rule.hasDemo
    ? { ...ruleHit(rule), kind: "rule with demo", href: `${referenceHref(rule.owner)}?demo#${rule.id}` }
    : ruleHit(rule);

export const officialHit = (name: string): Hit => ({
  title: name,
  kind: OFFICIAL,
  detail: `The playground does not ${name.startsWith("VUID-") ? "check this rule" : "model this"}. Read it at docs.vulkan.org.`,
  href: officialHref(name),
});
