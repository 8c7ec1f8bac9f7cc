// A loaded solution is not the reader's work, and neither is an edit of it. Undo and Reset lead back to their own.
import type { Project } from "@/engine/files";
import { sameProject } from "../playground/projects";
import type { Store } from "../playground/store";
import { hasBorrowed, markBorrowed } from "./useProgress";

const borrowed = new WeakMap<Project, boolean>();

export const isBorrowed = (project: Project) => borrowed.get(project) ?? false;

/** The solution, as a project to load. */
export function borrow(solution: Project): Project {
  const copy = { ...solution };
  borrowed.set(copy, true);
  return copy;
}

/** Passes that on from each project to the next, and across a reload. Returns how to stop. */
export function followBorrowing(store: Store, slug: string): () => void {
  function follow(project: Project | undefined) {
    if (!project) return;
    const isLoaned = !sameProject(project, store.example) && (borrowed.get(project) ?? hasBorrowed(slug));
    borrowed.set(project, isLoaned);
    // A link's program is kept apart from the draft, and says nothing of it.
    if (isLoaned || !store.get().shared) markBorrowed(slug, isLoaned);
  }
  const current = () => (store.get().started ? store.get().project : undefined);
  follow(current());
  return store.watch(current, follow);
}
