import type { Store } from "../playground/store";

type Click = Pick<MouseEvent, "ctrlKey" | "metaKey" | "shiftKey" | "preventDefault">;

/** Follows a link to a rule without leaving the page: it is either here, or shown over the page. */
export function openRule(store: Store, id: string, link: HTMLAnchorElement, click: Click) {
  const inNewTab = click.ctrlKey || click.metaKey || click.shiftKey;
  if (inNewTab || (link.pathname === location.pathname && !location.search)) return;
  click.preventDefault();
  store.set({ peek: id });
}
