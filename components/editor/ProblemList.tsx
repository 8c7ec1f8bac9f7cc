import { CircleCheck, CircleX, Lightbulb, TriangleAlert, Wrench } from "lucide-react";
import type { Problem, QuickFix, Severity } from "@/engine/problem";
import { LINK_ERRORS } from "@/engine/project/links/linkErrors";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { OWN_PROBLEM } from "../playground/problems";
import { ruleHref } from "../reference/links";
import { Button } from "../ui/Button";
import { LineLink, Message } from "./Message";
import { openRule } from "./openRule";
import styles from "./ProblemList.module.css";
import { applyEdits } from "./textEdits";

const ICONS = { error: CircleX, warning: TriangleAlert, hint: Lightbulb };
const SEVERITIES: Severity[] = ["error", "warning", "hint"];

function Row({ problem }: { problem: Problem }) {
  const { store, actions } = usePlaygroundContext();
  const { id, severity, span, message, fix, count, quickFixes } = problem;
  const Icon = ICONS[severity];
  const href = ruleHref(id);

  function apply({ edits }: QuickFix) {
    const { text, resultText } = store.get();
    if (text !== resultText) return;
    actions.edit(applyEdits(text, edits));
    actions.revealLine(edits[0].span.line, { focus: matchMedia("(pointer: fine)").matches });
  }

  return (
    <li className={styles.row} data-problem={id} data-line={span.line} data-severity={severity}>
      <Icon size={15} role="img" aria-label={severity} />
      <div className={styles.head}>
        {href ? (
          <a className={styles.id} href={href} onClick={(click) => openRule(store, id, click.currentTarget, click)}>
            {id}
          </a>
        ) : (
          <span className={styles.id}>{id}</span>
        )}
        {span !== OWN_PROBLEM.span && <LineLink line={span.line} column={span.column} />}
        {count > 1 && <span className={styles.count}>{count.toLocaleString("en")} times</span>}
      </div>
      <p>
        <Message text={message} />
      </p>
      {fix && (
        <p>
          <b>Fix:</b> <Message text={fix} />
        </p>
      )}
      {quickFixes?.map((quickFix) => (
        <Button key={quickFix.title} size="small" className={styles.quickFix} onClick={() => apply(quickFix)}>
          <Wrench size={13} />
          {quickFix.title.replaceAll("`", "")}
        </Button>
      ))}
    </li>
  );
}

function countInWords(problems: Problem[]): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count ? [`${count} ${severity}${count > 1 ? "s" : ""}`] : [];
  });
  return counts.join(", ") || "No problems";
}

/** Keys that stay the same while the reader types above a problem, so that its row keeps the focus. */
function withKeys(problems: Problem[]) {
  const seen = new Map<string, number>();
  return problems.map((problem) => {
    seen.set(problem.id, (seen.get(problem.id) ?? 0) + 1);
    return { problem, key: `${problem.id} ${seen.get(problem.id)}` };
  });
}

export function ProblemList() {
  const result = usePlaygroundState((state) => state.result);
  const runFailure = usePlaygroundState((state) => state.runFailure);
  const linkError = usePlaygroundState((state) => state.linkError);
  const problems = [
    ...(linkError ? [{ ...OWN_PROBLEM, ...LINK_ERRORS[linkError] }] : []),
    ...(runFailure ? [runFailure] : []),
    ...(result?.problems ?? []),
  ];
  const clean = result && problems.length === 0;

  return (
    <section className={styles.problems} aria-label="Problems">
      <div className={styles.bar}>
        <span role="status" className={styles.status} data-clean={clean}>
          {clean && <CircleCheck size={15} />}
          {result || problems.length ? countInWords(problems) : "Starting…"}
        </span>
        <span className={styles.keys}>
          <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
        </span>
      </div>
      {problems.length > 0 && (
        <ul className={styles.list}>
          {withKeys(problems).map(({ problem, key }) => (
            <Row key={key} problem={problem} />
          ))}
        </ul>
      )}
    </section>
  );
}
