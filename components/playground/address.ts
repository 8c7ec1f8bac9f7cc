// Where the project comes from (link, then draft, then example), and where edits of it are kept.

import { type Project, snippetProject, withPlainLineEnds } from "@/engine/files";
import { decodeLink, type Link } from "@/engine/project/links/link";
import { LINK_ERRORS, type LinkError } from "@/engine/project/links/linkErrors";
import { fromLinked } from "@/engine/project/links/packProject";
import { programHash, programPath } from "@/engine/project/links/programHash";
import { entryOf } from "@/engine/project/programs";
import { withBasePath } from "../basePath";
import { fetchOwn } from "../offline/ownRelease";
import type { PictureView } from "../picture/view";
import { draftKey, readDraft, writeDraft } from "../storage/drafts";
import { recallOpenedLink, rememberOpenedLink } from "../storage/openedLink";
import { EMPTY_HISTORY } from "./history";
import { fileAt, firstView } from "./projects";
import type { PlaygroundState, Shared, Store } from "./store";

async function publishedText(hash: string, example: string): Promise<string | { error: LinkError }> {
  if (hash === programHash(example)) return example;
  try {
    const response = await fetchOwn(withBasePath(programPath(hash)));
    if (response.status >= 500) return { error: "unreachable" };
    const text = await response.text();
    // Also catches hosts that answer a missing file with a page.
    return programHash(text) === hash ? text : { error: "unknown" };
  } catch {
    return { error: "unreachable" };
  }
}

async function sharedBy({ program }: Link, example: string): Promise<Shared | { error: LinkError }> {
  if ("text" in program) return { project: snippetProject(withPlainLineEnds(program.text)) };
  const hash = "hash" in program ? program.hash : program.base;
  const base = hash === undefined ? undefined : await publishedText(hash, example);
  if (typeof base === "object") return base;
  return { project: "hash" in program ? snippetProject(base ?? "") : fromLinked(program, base), base };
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
  const { pageKey, defaultView } = store.setup;
  /** The draft that edits go to; none while a project is being put in place. */
  let draft: { key: string; original: Project } | undefined;
  /** The link that the project came from, even a bad one; "" for the page's own. */
  let followed: string | undefined;
  let newest = 0;

  function show(project: Project, more: Partial<PlaygroundState>, newDraft: typeof draft) {
    // Edits that could not be stored would be gone for good, so Undo keeps them.
    const { project: left, storageFailure, history } = store.get();
    const unsaved = storageFailure && history.past.length > 0;
    const { path } = store.setup;
    const opensAtExample = !more.shared && path && fileAt(project, path);
    draft = undefined;
    store.set({
      started: true,
      project,
      ...firstView(project, opensAtExample ? path : entryOf(project)),
      history: unsaved ? { past: [...history.past, left], future: [] } : EMPTY_HISTORY,
      notice: undefined,
      ...more,
    });
    draft = newDraft;
  }

  async function follow(fragment: string, reloaded = false) {
    if (fragment === followed) return;
    followed = fragment;
    rememberOpenedLink(fragment);
    const ticket = ++newest;
    store.set({ started: false });

    const link = decodeLink(fragment);
    const opened = !link || "error" in link ? link : { link, ...(await sharedBy(link, store.setup.example)) };
    const shared = opened && !("error" in opened) ? opened : undefined;
    const key = pageKey && draftKey(pageKey, shared?.project);
    const stored = key ? await readDraft(key) : undefined;
    if (ticket !== newest || signal.aborted) return;

    const original = shared?.project ?? store.example;
    const edits = stored?.status === "found" ? stored.value : undefined;
    const showsEdits = !shared || reloaded || visited.has(fragment);
    if (shared) visited.add(fragment);
    const state: Partial<PlaygroundState> = {
      shared: shared && { project: original, base: shared.base, earlierEdits: showsEdits ? undefined : edits },
      step: shared?.link.step,
      refusal: opened && "error" in opened ? LINK_ERRORS[opened.error] : undefined,
      storageFailure: stored?.status === "blocked" || stored?.status === "unreadable" ? stored.status : undefined,
      ...(shared && { view: viewOf(shared.link, defaultView) }),
    };
    show((showsEdits && edits) || original, state, key ? { key, original } : undefined);
  }

  const stopSaving = store.watch(
    (state) => state.project,
    async (project) => {
      if (!draft) return;
      const storageFailure = await writeDraft(draft.key, project, draft.original);
      if (store.get().project === project) store.set({ storageFailure });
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
