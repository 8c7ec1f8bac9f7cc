import { useEffect, useRef } from "react";
import { type StateSource, type StateValue, stateAfter, type Timeline } from "@/engine/timeline";
import { LineLink, Message } from "../editor/Message";
import { useLineNames } from "../playground/useLineNames";
import styles from "./StatePanel.module.css";

function Source({ source }: { source: StateSource }) {
  const { home, nameLine, spell } = useLineNames();
  if (source.kind === "undefined") return <Message text={spell(source.reason)} path={home} />;
  if (source.kind === "command")
    return <LineLink line={source.line}>{`${source.name}, ${nameLine(source.line)}`}</LineLink>;
  return (
    <>
      <LineLink line={source.line}>
        <code>{source.name.replaceAll("`", "")}</code>
      </LineLink>
      , bound on <LineLink line={source.bindLine} />
    </>
  );
}

function hasChanged(now: StateValue, before?: StateValue): boolean {
  if (now.text !== before?.text) return true;
  return now.text !== undefined && (now.source.kind !== before?.source.kind || now.source.line !== before.source.line);
}

export function StatePanel({ timeline, index }: { timeline: Timeline; index: number }) {
  const { command, line } = timeline.steps[index];
  const rows = timeline.states.map((row, at) => {
    const now = stateAfter(timeline, index, at);
    const before = index > 0 ? stateAfter(timeline, index - 1, at) : undefined;
    return { at, ...row, ...now, changed: hasChanged(now, before) };
  });
  const groups = [...new Set(rows.map((row) => row.group))];
  const changes = rows.filter((row) => row.changed);
  const firstChange = changes.at(0)?.at;

  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = firstChange !== undefined && scroller.current?.querySelector<HTMLElement>("[data-changed=true]");
    if (row) scroller.current?.scrollTo({ top: row.offsetTop - 30 });
  }, [firstChange]);

  return (
    <>
      <p className={styles.caption}>
        After <code>{command}</code> on <LineLink line={line} />
        {changes.length > 0 && `: ${changes.length === 1 ? "1 change" : `${changes.length} changes`}`}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so needs the keyboard */}
      <div ref={scroller} className={styles.scroller} tabIndex={0}>
        <table className={styles.table} aria-label="State">
          {groups.map((group) => (
            <tbody key={group}>
              <tr>
                <th scope="rowgroup" colSpan={2} className={styles.group}>
                  {group}
                </th>
              </tr>
              {rows
                .filter((row) => row.group === group)
                .map(({ at, label, text, source, changed }) => (
                  <tr key={at} data-changed={changed}>
                    <th scope="row">
                      {label}
                      {changed && <span className={styles.changed}> changed</span>}
                    </th>
                    <td>
                      {text === undefined ? <i>undefined</i> : <code className={styles.value}>{text}</code>}{" "}
                      <span className={styles.source}>
                        <Source source={source} />
                      </span>
                    </td>
                  </tr>
                ))}
            </tbody>
          ))}
        </table>
      </div>
    </>
  );
}
