// C++ and GLSL for Monaco, colored by the site's own tokenizer so that the colors do not change when Monaco arrives.
import { tokenizeLine } from "../../code/tokenize";
import type { EditorLanguage } from "../languageOf";
import { LANGUAGES, monaco } from "./api";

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

function register(id: EditorLanguage) {
  monaco.languages.register({ id });
  monaco.languages.setLanguageConfiguration(id, {
    comments: id === "text" ? undefined : { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets: BRACKETS,
    colorizedBracketPairs: [],
    autoClosingPairs: [...BRACKETS, ['"', '"']].map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
  });
  monaco.languages.setTokensProvider(id, {
    getInitialState: () => new LineState(false),
    tokenize(line, state: LineState) {
      const { tokens, inComment } = tokenizeLine(line, state.inComment, id);
      return {
        tokens: tokens.map(({ start, kind }) => ({ startIndex: start, scopes: kind ?? "" })),
        endState: new LineState(inComment),
      };
    },
  });
}

export function registerLanguages() {
  for (const id of LANGUAGES) register(id);
}
