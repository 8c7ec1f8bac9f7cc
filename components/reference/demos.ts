// Loads a rule's demo into the editor. Imported on first use.
import { demoProject } from "@/content/demos/project";
import type { ServedDemo, ServedProject } from "@/content/formats";
import type { Project } from "@/engine/files";
import { ownerOf } from "@/engine/vulkan/core/rule";
import type { Actions } from "../playground/actions";
import { fromServed } from "../playground/example";
import { sameProject } from "../playground/projects";
import type { Store } from "../playground/store";
import { fetchOnce } from "./fetchOnce";

export type Version = "broken" | "mended";

const loadDemos = (id: string) => fetchOnce<Record<string, ServedDemo>>(`/ref/${ownerOf(id)}/demos.json`);

async function loadProject(demo: ServedDemo, version: Version): Promise<Project> {
  const base = demo.base ? await fetchOnce<ServedProject>(demo.base) : undefined;
  return demoProject(demo[version], base && fromServed(base));
}

/** Also scrolls the editor to the comment that marks the demo's point. */
export async function showDemo(actions: Actions, id: string, version: Version): Promise<void> {
  const demo = (await loadDemos(id))[id];
  const { path, line } = demo[version];
  const message = `This program ${version === "broken" ? "breaks" : "keeps"} ${id}.`;
  actions.load(await loadProject(demo, version), message, path);
  actions.reveal(path, line, { focus: false });
}

/** A link never replaces the reader's own work; the rule's button is there for that. */
export async function followDemoLink(store: Store, actions: Actions, id: string): Promise<void> {
  const demos = await loadDemos(id);
  if (!Object.hasOwn(demos, id)) return;
  const projects = await Promise.all(
    Object.values(demos).flatMap((demo) => [loadProject(demo, "broken"), loadProject(demo, "mended")]),
  );
  if ([store.example, ...projects].some((each) => sameProject(each, store.get().project)))
    await showDemo(actions, id, "broken");
  else store.set({ notice: { message: "Your edits are still here. “Break it” loads the rule’s demo." } });
}
