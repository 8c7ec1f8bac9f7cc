// Ties the static HTML of a reference to the program. It works on the DOM, so that the rules of a long page need
// no component each, and so that a peek at another page's HTML behaves the same.
import { useEffect } from "react";
import { SNIPPET_PATH } from "@/engine/files";
import type { Problem } from "@/engine/problem";
import { ownerOf } from "@/engine/vulkan/core/rule";
import type { Actions } from "../playground/actions";
import { usePlaygroundActions, usePlaygroundState } from "../playground/context";
import { fetchOnce } from "./fetchOnce";

/** The shape of /ref/NAME/demos.json. */
export type Demos = Record<string, { broken: string; mended: string }>;

export const loadDemos = (id: string) => fetchOnce<Demos>(`/ref/${ownerOf(id)}/demos.json`);

/** Loads a demo, and scrolls the editor to the comment that marks its point. */
export function showDemo(actions: Actions, demos: Demos, id: string, version: keyof Demos[string]) {
  const program = demos[id][version];
  actions.load(program, `This program ${version === "broken" ? "breaks" : "keeps"} ${id}.`);
  actions.reveal(SNIPPET_PATH, program.split(id)[0].split("\n").length, { focus: false });
}

/** Puts a few words beside a rule's buttons, or takes them away. */
function setRemark(rule: HTMLElement, text?: string, line?: number, file = SNIPPET_PATH) {
  rule.querySelector(".reference-remark")?.remove();
  if (!text) return;
  const remark = document.createElement(line ? "button" : "span");
  remark.className = "reference-remark";
  remark.textContent = text;
  if (line) Object.assign(remark.dataset, { reveal: line, path: file });
  else remark.role = "alert";
  rule.querySelector(".reference-actions")?.append(remark);
}

function lightUp(root: HTMLElement, problems: Problem[]) {
  for (const element of root.querySelectorAll<HTMLElement>("[data-rule], [data-rules-of]")) {
    const { rule, rulesOf, broken } = element.dataset;
    const problem = problems.find(({ id }) => (rule ? rule.split(" ").includes(id) : ownerOf(id) === rulesOf));
    const line = problem?.span.line;
    if (broken === line?.toString()) continue;
    if (line) element.dataset.broken = String(line);
    else delete element.dataset.broken;
    setRemark(element, line ? `Broken on line ${line}` : undefined, line, problem?.file);
  }
}

export function useRuleTies(root: HTMLElement | null) {
  const actions = usePlaygroundActions();
  const problems = usePlaygroundState((state) => state.result?.problems);

  useEffect(() => {
    if (root && problems) lightUp(root, problems);
  }, [root, problems]);

  useEffect(() => {
    function onClick({ target }: MouseEvent) {
      const button = (target as Element).closest<HTMLElement>("[data-demo], [data-reveal]");
      const rule = button?.closest<HTMLElement>("[data-rule]");
      if (!button || !rule?.dataset.rule) return;
      const [id] = rule.dataset.rule.split(" ");
      const version = button.dataset.demo as keyof Demos[string] | undefined;
      if (!version) return actions.reveal(button.dataset.path ?? "", Number(button.dataset.reveal));
      loadDemos(id).then(
        (demos) => {
          if (!rule.dataset.broken) setRemark(rule);
          showDemo(actions, demos, id, version);
        },
        () => setRemark(rule, "The demo could not be loaded."),
      );
    }
    root?.addEventListener("click", onClick);
    return () => root?.removeEventListener("click", onClick);
  }, [root, actions]);
}
