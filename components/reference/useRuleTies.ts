// Ties the static HTML of a reference to the program. It works on the DOM, so that the rules of a long page need
// no component each, and so that a peek at another page's HTML behaves the same.
import { useEffect } from "react";
import { SNIPPET_PATH } from "@/engine/files";
import type { Problem } from "@/engine/problem";
import { ownerOf } from "@/engine/vulkan/core/rule";
import { usePlaygroundActions, usePlaygroundState } from "../playground/context";
import type { Version } from "./demos";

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
      const version = button.dataset.demo as Version | undefined;
      if (!version) return actions.reveal(button.dataset.path ?? "", Number(button.dataset.reveal));
      if (!rule.dataset.broken) setRemark(rule);
      import("./demos")
        .then(({ showDemo }) => showDemo(actions, id, version))
        .catch(() => setRemark(rule, "The demo could not be loaded."));
    }
    root?.addEventListener("click", onClick);
    return () => root?.removeEventListener("click", onClick);
  }, [root, actions]);
}
