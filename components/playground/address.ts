// Where the text comes from (link, then draft, then example), and where edits of it are kept.
import { decodeLink, type Link } from "@/engine/share/link";
import type { LinkError } from "@/engine/share/linkErrors";
import { programHash, programPath } from "@/engine/share/programHash";
import { withBasePath } from "../basePath";
import type { PictureView } from "../picture/view";
import { draftKey, readDraft, writeDraft } from "../storage/drafts";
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

export function followAddress(store: Store, signal: AbortSignal) {
  const { pageKey, example, defaultView } = store.setup;
  /** The draft that edits go to; none while a text is being put in place. */
  let draft: { key: string; original: string } | undefined;
  /** The fragment that opened the shared program. */
  let openedLink: string | undefined;
  /** The shared programs that this page has shown: to come back to one is to come back to its edits. */
  const visited = new Set<string>();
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
    openedLink = undefined;
    show(undefined, (edits) => ({ text: edits ?? example, linkError }));
  }

  async function follow(reloaded: boolean) {
    const fragment = location.hash;
    const link = decodeLink(fragment);
    const isAnchor = !link && fragment !== "";
    if (store.get().started && (fragment === openedLink || isAnchor || (!link && !openedLink))) return;
    const ticket = ++newest;
    if (!link || "error" in link) return showOwn(link?.error);

    store.set({ started: false });
    const program = await programOf(link, example);
    if (ticket !== newest || signal.aborted) return;
    if ("error" in program) return showOwn(program.error);
    openedLink = fragment;
    const returning = reloaded || visited.has(program.text);
    visited.add(program.text);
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
  addEventListener("hashchange", () => follow(false), { signal });
  follow(isReturnVisit());
}
