import { useMemo } from "react";
import { encodeLink, OVERLAYS } from "@/engine/project/links/link";
import { programHash } from "@/engine/project/links/programHash";
import { withBasePath } from "../../basePath";
import { usePlaygroundContext, usePlaygroundState } from "../context";
import { stepIndex } from "../selectors";

export const siteUrl = (path: string) => location.origin + withBasePath(path);

/** The fragment of a link to what the playground shows now. */
export function useShareFragment(): string {
  const { setup } = usePlaygroundContext().store;
  const text = usePlaygroundState((state) => state.text);
  const shared = usePlaygroundState((state) => state.shared);
  const step = usePlaygroundState(stepIndex);
  const view = usePlaygroundState((state) => state.view);
  return useMemo(() => {
    const published = (setup.published && text === setup.example) || (shared?.published && text === shared.text);
    return encodeLink({
      program: published ? { hash: programHash(text) } : { text },
      step,
      // Always stated: the same fragment also goes to /embed/, and a page's own choice may change.
      overlays: OVERLAYS.filter((name) => view[name]),
      side: view.side,
    });
  }, [setup, text, shared, step, view]);
}
