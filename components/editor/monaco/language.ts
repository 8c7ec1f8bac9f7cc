// C++ for Monaco, colored by the site's own tokenizer so that the colors do not change when Monaco arrives.
import { tokenizeLine } from "../../code/tokenize";
import { LANGUAGE, monaco } from "./api";

class LineState implements monaco.languages.IState {
  constructor(readonly inComment: boolean) {}

  clone() {
    return this;
  }

  equals(other: LineState) {
    return other.inComment === this.inComment;
  }
}

const BRACKETS: [string, string][] = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

export function registerLanguage() {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets: BRACKETS,
    colorizedBracketPairs: [],
    autoClosingPairs: [...BRACKETS, ['"', '"']].map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
  });
  monaco.languages.setTokensProvider(LANGUAGE, {
    getInitialState: () => new LineState(false),
    tokenize(line, state: LineState) {
      const { tokens, inComment } = tokenizeLine(line, state.inComment);
      return {
        tokens: tokens.map(({ start, kind }) => ({ startIndex: start, scopes: kind ?? "" })),
        endState: new LineState(inComment),
      };
    },
  });
}
