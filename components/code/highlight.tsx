import { Fragment, type ReactNode } from "react";
import styles from "./code.module.css";
import { type Language, type Token, tokenize } from "./tokenize";

/** May put something, such as a link, around a name. */
export type WrapName = (name: string, colored: ReactNode) => ReactNode;

export function colorTokens(tokens: Token[], wrapName?: WrapName): ReactNode[] {
  return tokens.map(({ text, start, kind }) => {
    const colored = kind ? (
      <span key={start} className={styles[kind]}>
        {text}
      </span>
    ) : (
      text
    );
    if (!wrapName || !/^[A-Za-z_]\w*$/.test(text)) return colored;
    return <Fragment key={start}>{wrapName(text, colored) ?? colored}</Fragment>;
  });
}

/** Colored code as React text, never as HTML. */
export function highlight(code: string, language: Language = "cpp", wrapName?: WrapName): ReactNode[] {
  return colorTokens(tokenize(code, language), wrapName);
}
