"use client";

import { type ReactNode, useEffect, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { sameProject, snippetText } from "../playground/projects";
import { referenceHref } from "./links";
import { loadDemos, showDemo, useRuleTies } from "./useRuleTies";

/** Ties a page's rules to the program beside it, and serves the addresses of aliases and of demos. */
export function LiveReference({ page, children }: { page: string; children: ReactNode }) {
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const { store, actions } = usePlaygroundContext();
  const started = usePlaygroundState((state) => state.started);
  useRuleTies(root);

  useEffect(() => {
    if (!started) return;
    const wantsDemo = location.search === "?demo";
    const path = referenceHref(page);
    if (wantsDemo || location.pathname !== path) history.replaceState(history.state, "", path + location.hash);
    if (!wantsDemo) return;
    const id = location.hash.slice(1);
    loadDemos(id).then(
      (demos) => {
        // A link never replaces the reader's own work; the rule's button is there for that.
        const { project } = store.get();
        const text = snippetText(project);
        const isDemo = Object.values(demos).some(({ broken, mended }) => text === broken || text === mended);
        if (!Object.hasOwn(demos, id)) return;
        if (isDemo || sameProject(project, store.example)) showDemo(actions, demos, id, "broken");
        else store.set({ notice: { message: "Your edits are still here. “Break it” loads the rule’s demo." } });
      },
      () => undefined,
    );
  }, [page, started, store, actions]);

  return <div ref={setRoot}>{children}</div>;
}
