// Where the text comes from (link, then draft, then example), and where edits of it are kept.
import { decodeLink, type Link } from "@/engine/project/links/link";
import type { LinkError } from "@/engine/project/links/linkErrors";
import { programHash, programPath } from "@/engine/project/links/programHash";
import { withBasePath } from "../basePath";
import type { PictureView } from "../picture/view";
import { draftKey, readDraft, writeDraft } from "../storage/drafts";
import { recallOpenedLink, rememberOpenedLink } from "../storage/openedLink";
import { withPlainLineEnds } from "./actions";
import { EMPTY_HISTORY } from "./history";
import type { PlaygroundState, Store } from "./store";

async function programOf({ program }: Link, example: string): Promise<{ text: string } | { error: LinkError }> {
  if ("text" in program) return { text: withPlainLineEnds(program.text) };
  if (program.hash === programHash(example)) return { text: example };
  try {
    const response = await fetch(withBasePath(programPath(program.hash)));
    if (response.status >= 500) return { error: "unreachable" };
    const text = await response.text();
    // Also catches hosts that answer a missing file with a page.
    return programHash(text) === program.hash ? { text } : { error: "unknown" };
  } catch {
    return { error: "unreachable" };
  }
}

function viewOf({ overlays, side }: Link, defaultView: PictureView): PictureView {
  if (!overlays) return { ...defaultView, side };
  const on = (name: (typeof overlays)[number]) => overlays.includes(name);
  return { culled: on("culled"), provoking: on("provoking"), numbers: on("numbers"), side };
}

/** After a reload or Back the reader expects their edits; a link that is followed anew shows what was shared. */
function isReturnVisit(): boolean {
  const [navigation] = performance.getEntriesByType("navigation");
  return navigation instanceof PerformanceNavigationTiming && navigation.type !== "navigate";
}

const isAnchor = (fragment: string) => fragment !== "" && !decodeLink(fragment);

/** The links opened since the site was loaded: to come back to one is to come back to its edits. */
const visited = new Set<string>();

export function followAddress(store: Store, signal: AbortSignal) {
  const { pageKey, example, defaultView } = store.setup;
  /** The draft that edits go to; none while a text is being put in place. */
  let draft: { key: string; original: string } | undefined;
  /** The link that the text came from, even a bad one; "" for the page's own text. */
  let followed: string | undefined;
  let newest = 0;

  function show(sharedText: string | undefined, choose: (edits?: string) => Partial<PlaygroundState>) {
    const key = pageKey && draftKey(pageKey, sharedText);
    const stored = key ? readDraft(key) : undefined;
    // Edits that could not be stored would be gone for good, so Undo keeps them.
    const { text, storageFailure, history } = store.get();
    const unsaved = storageFailure && history.past.length > 0;
    draft = undefined;
    store.set({
      started: true,
      history: unsaved ? { past: [...history.past, text], future: [] } : EMPTY_HISTORY,
      step: undefined,
      shared: undefined,
      notice: undefined,
      linkError: undefined,
      storageFailure: stored?.status === "blocked" || stored?.status === "unreadable" ? stored.status : undefined,
      ...choose(stored?.status === "found" ? withPlainLineEnds(stored.value) : undefined),
    });
    if (key) draft = { key, original: sharedText ?? example };
  }

  function showOwn(linkError?: LinkError) {
    show(undefined, (edits) => ({ text: edits ?? example, linkError }));
  }

  async function follow(fragment: string, reloaded = false) {
    if (fragment === followed) return;
    followed = fragment;
    rememberOpenedLink(fragment);
    const link = decodeLink(fragment);
    const ticket = ++newest;
    if (!link || "error" in link) return showOwn(link?.error);

    store.set({ started: false });
    const program = await programOf(link, example);
    if (ticket !== newest || signal.aborted) return;
    if ("error" in program) return showOwn(program.error);
    const returning = reloaded || visited.has(fragment);
    visited.add(fragment);
    show(program.text, (edits) => ({
      text: (returning ? edits : undefined) ?? program.text,
      shared: { text: program.text, published: "hash" in link.program, earlierEdits: returning ? undefined : edits },
      step: link.step,
      view: viewOf(link, defaultView),
    }));
  }

  const stopSaving = store.watch(
    (state) => state.text,
    (text) => {
      if (draft) store.set({ storageFailure: writeDraft(draft.key, text, draft.original) });
    },
  );
  signal.addEventListener("abort", stopSaving);

  const onAddressChange = () => isAnchor(location.hash) || follow(location.hash);
  addEventListener("hashchange", onAddressChange, { signal });
  // The router changes the address without a hashchange, as when "Playground" is clicked on a shared program.
  const { pathname } = location;
  const onRouterChange = () => location.pathname === pathname && onAddressChange();
  globalThis.navigation?.addEventListener("navigatesuccess", onRouterChange, { signal });

  const reloaded = isReturnVisit();
  follow(isAnchor(location.hash) ? (reloaded && recallOpenedLink()) || "" : location.hash, reloaded);
}
