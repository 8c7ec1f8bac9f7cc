"use client";

import { type ReactNode, useEffect, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { referenceHref } from "./links";
import { useRuleTies } from "./useRuleTies";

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
    import("./demos").then(({ followDemoLink }) => followDemoLink(store, actions, id)).catch(() => undefined);
  }, [page, started, store, actions]);

  return <div ref={setRoot}>{children}</div>;
}
