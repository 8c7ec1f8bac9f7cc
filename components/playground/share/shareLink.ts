import { useMemo } from "react";
import type { Project } from "@/engine/files";
import { encodeLink, type Link, OVERLAYS } from "@/engine/project/links/link";
import { fitsInLink, toLinked } from "@/engine/project/links/packProject";
import { programHash } from "@/engine/project/links/programHash";
import { withBasePath } from "../../basePath";
import { usePlaygroundContext, usePlaygroundState } from "../context";
import { snippetText } from "../projects";
import { stepIndex } from "../selectors";

export const siteUrl = (path: string) => location.origin + withBasePath(path);

/** `examples` are published texts that the project may come from, the likelier first. */
function programOf(project: Project, examples: string[]): Link["program"] | undefined {
  const text = snippetText(project);
  if (text !== undefined && examples.includes(text)) return { hash: programHash(text) };
  if (!fitsInLink(project)) return undefined;
  return toLinked(project, examples[0]);
}

/** The fragment of a link to what the playground shows now. Undefined where no link can hold the project. */
export function useShareFragment(): string | undefined {
  const { setup } = usePlaygroundContext().store;
  const project = usePlaygroundState((state) => state.project);
  const base = usePlaygroundState((state) => state.shared?.base);
  const step = usePlaygroundState(stepIndex);
  const view = usePlaygroundState((state) => state.view);
  return useMemo(() => {
    const program = programOf(project, [...(base ? [base] : []), ...(setup.published ? [setup.example] : [])]);
    // Always stated: the same fragment also goes to /embed/, and a page's own choice may change.
    const overlays = OVERLAYS.filter((name) => view[name]);
    return program && encodeLink({ program, step, overlays, side: view.side });
  }, [setup, project, base, step, view]);
}
