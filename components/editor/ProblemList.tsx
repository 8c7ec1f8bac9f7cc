import { CircleCheck, CircleX, Lightbulb, TriangleAlert, Wrench } from "lucide-react";
import { Fragment } from "react";
import type { Problem, Severity } from "@/engine/problem";
import { LookInside } from "../inspector/LookInside";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { OWN_PROBLEM } from "../playground/problems";
import { pathOf } from "../playground/selectors";
import { ruleHref } from "../reference/links";
import { Button } from "../ui/Button";
import { Message, PlaceLink } from "./Message";
import { openRule } from "./openRule";
import styles from "./ProblemList.module.css";
import { applyQuickFix } from "./quickFix";
import { ReadMore } from "./ReadMore";
import { SideBySide } from "./SideBySide";

const ICONS = { error: CircleX, warning: TriangleAlert, hint: Lightbulb };
const SEVERITIES: Severity[] = ["error", "warning", "hint"];

/** The calls that led into the helper function where the problem is, from the innermost. */
function Callers({ callers, path }: { callers: NonNullable<Problem["callers"]>; path: string }) {
  const distinct = new Map(callers.map((caller) => [`${caller.file}:${caller.line}`, caller]));
  return (
    <p className={styles.callers}>
      {Array.from(distinct, ([key, { file, line }], index) => (
        <Fragment key={key}>
          {index === 0 ? "Called from " : ", from "}
          <PlaceLink path={file} line={line}>
            {file === path ? `line ${line}` : `line ${line} of ${file}`}
          </PlaceLink>
        </Fragment>
      ))}
      .
    </p>
  );
}

function Row({ problem }: { problem: Problem }) {
  const playground = usePlaygroundContext();
  const { store } = playground;
  const { id, severity, span, message, fix, count, quickFixes, callers, comparison } = problem;
  const path = usePlaygroundState(({ project, resultProject = project }) => pathOf(problem, resultProject));
  const namesFile = usePlaygroundState(({ project }) => project.files.length > 1);
  const Icon = ICONS[severity];
  const href = ruleHref(id);

  return (
    <li className={styles.row} data-problem={id} data-file={path} data-line={span.line} data-severity={severity}>
      <Icon size={15} role="img" aria-label={severity} />
      <div className={styles.head}>
        {href ? (
          <a className={styles.id} href={href} onClick={(click) => openRule(store, id, click.currentTarget, click)}>
            {id}
          </a>
        ) : (
          <span className={styles.id}>{id}</span>
        )}
        {span !== OWN_PROBLEM.span && (
          <PlaceLink path={path} line={span.line} column={span.column}>
            {namesFile ? `${path}, line ${span.line}` : `line ${span.line}`}
          </PlaceLink>
        )}
        {count > 1 && <span className={styles.count}>{count.toLocaleString("en")} times</span>}
      </div>
      <p>
        <Message text={message} path={path} />
      </p>
      {comparison && <SideBySide comparison={comparison} />}
      {callers && callers.length > 0 && <Callers callers={callers} path={path} />}
      {fix && (
        <p>
          <b>Fix:</b> <Message text={fix} path={path} />
        </p>
      )}
      <ReadMore id={id} />
      {quickFixes?.map((quickFix) => (
        <Button
          key={quickFix.title}
          size="small"
          className={styles.quickFix}
          onClick={() => applyQuickFix(playground, problem, quickFix, matchMedia("(pointer: fine)").matches)}
        >
          <Wrench size={13} />
          {quickFix.title.replaceAll("`", "")}
        </Button>
      ))}
      <LookInside problem={problem} className={styles.quickFix} />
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
  const refusal = usePlaygroundState((state) => state.refusal);
  const opening = usePlaygroundState((state) => state.opening);
  // Another project's problems would be taken for this one's.
  const isFirstRun = usePlaygroundState(({ project, resultProject }) => project.name !== resultProject?.name);
  const problems = [
    ...(refusal ? [{ ...OWN_PROBLEM, ...refusal }] : []),
    ...(runFailure ? [runFailure] : []),
    ...(result && !isFirstRun ? result.problems : []),
  ];
  const waiting = opening ? "Opening…" : (!result || isFirstRun) && problems.length === 0 && "Starting…";
  const clean = !waiting && problems.length === 0;

  return (
    <section className={styles.problems} aria-label="Problems">
      <div className={styles.bar}>
        <span role="status" className={styles.status} data-clean={clean}>
          {clean && <CircleCheck size={15} />}
          {waiting || countInWords(problems)}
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
