import { Fragment, type ReactNode } from "react";
import type { Fact } from "@/engine/inspect/facts";
import { LineLink } from "../../editor/Message";
import { useLineNames } from "../../playground/useLineNames";
import styles from "./views.module.css";

const NOTATION = /`([^`]+)`|\{([^{}@]+)@(\d+)\}|\b[Ll]ine (\d+)\b/g;

/** "line 7", or "gpu.cpp:7": the inspector names too many lines to spell each out. */
export function useShortLine(): (line: number) => string {
  const { split } = useLineNames();
  return (whole) => {
    const { line, file } = split(whole);
    return file ? `${file}:${line}` : `line ${line}`;
  };
}

/** The notation of engine/inspect/facts.ts. Inside a button it is `inert`, since that cannot hold links. */
export function Text({ text, inert }: { text: string; inert?: boolean }) {
  const shortLine = useShortLine();
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: whole, 1: code, 2: name, 3: madeOn, 4: digits, index } of text.matchAll(NOTATION)) {
    const line = Number(madeOn ?? digits);
    const words = code ?? name ?? shortLine(line);
    parts.push(text.slice(end, index));
    if (code || (name && inert)) parts.push(<code key={index}>{words}</code>);
    else if (inert) parts.push(words);
    else
      parts.push(
        <LineLink key={index} line={line}>
          {words}
        </LineLink>,
      );
    end = index + whole.length;
  }
  return [...parts, text.slice(end)];
}

export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    facts.length > 0 && (
      <dl className={styles.facts}>
        {facts.map(([label, text]) => (
          <Fragment key={`${label} ${text}`}>
            <dt>{label}</dt>
            <dd>
              <Text text={text} />
            </dd>
          </Fragment>
        ))}
      </dl>
    )
  );
}
