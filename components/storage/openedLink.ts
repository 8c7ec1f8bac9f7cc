// Following an anchor takes a link out of the address. This keeps it for the tab, so that a reload still finds it.
import { storageKey } from "./storage";

const key = () => storageKey(`link:${location.pathname}`);

export function rememberOpenedLink(fragment: string | undefined) {
  try {
    if (fragment) sessionStorage.setItem(key(), fragment);
    else sessionStorage.removeItem(key());
  } catch {
    // Back still leads to the link.
  }
}

export function recallOpenedLink(): string | undefined {
  try {
    return sessionStorage.getItem(key()) ?? undefined;
  } catch {
    return undefined;
  }
}
