// Turns the names in a piece of code into links.

import { findRule } from "@/content/load/rules";
import { hasOfficialPage, locate } from "@/content/load/topics";
import { officialHref, referenceHref } from "../reference/links";

const NAME = /VUID-\w+-(?:[\w:]+-)?\w+|\w+/g;
/** Shorter names fit a phone's line whole, and read better unbroken. */
const LONGEST_UNBROKEN = 28;

export const escapeHtml = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

/** Lets a long name wrap between its words. */
export const breakable = (name: string) =>
  name.length > LONGEST_UNBROKEN
    ? name.replace(/(?<=\w{7}_)(?=\w{4})|(?<=\w{6}[a-z]{2})(?=[A-Z]\w{3})/g, "<wbr>")
    : name;

/** Our page for a name or a VUID, else the official one. A page does not link to itself. */
export function hrefOf(name: string, currentPage?: string): string | undefined {
  if (name.startsWith("VUID-")) {
    const rule = findRule(name);
    return rule ? referenceHref(rule.owner, name) : officialHref(name);
  }
  const place = locate(name);
  if (!place) return hasOfficialPage(name) ? officialHref(name) : undefined;
  return place.page === currentPage && !place.anchor ? undefined : referenceHref(place.page, place.anchor);
}

/** Code as HTML, in which each name that has a page is a link. */
export function linkNames(code: string, currentPage?: string): string {
  return escapeHtml(code).replace(NAME, (name) => {
    const href = hrefOf(name, currentPage);
    return href ? `<a href="${href}">${breakable(name)}</a>` : breakable(name);
  });
}
