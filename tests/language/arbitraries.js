import fc from "fast-check";
import { ACCEPTED, PROGRAMS, REJECTED } from "./support";

const split = (text) => text.match(/\s+|"[^"\n]*"|(?:std::|glm::)?\w+|::|->|[-+<>=!&|]=?|[^\s\w]/g);

const TEXTS = [...[...PROGRAMS, ...REJECTED].map(({ text }) => text), ...ACCEPTED].map(split);
const token = fc.constantFrom(...new Set(TEXTS.flat().filter((text) => text.trim() || text === "\n")));
const punctuation = fc.constantFrom(..."(){}[];,.=*&<>?:#");

export const tokenSoup = fc.array(fc.oneof(token, punctuation), { maxLength: 30 }).map((tokens) => tokens.join(" "));

const isWord = (text) => /^[\w"]/.test(text);

/** A word mostly gives way to another word of the same program, so that many of these get past the parser. */
export const mutatedProgram = fc
  .tuple(
    fc.oneof(fc.nat(PROGRAMS.length - 1), fc.nat(TEXTS.length - 1)),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.option(token, { freq: 2 })), { minLength: 1, maxLength: 3 }),
  )
  .map(([index, changes]) => {
    const tokens = [...TEXTS[index]];
    const words = tokens.flatMap((text, position) => (isWord(text) ? position : []));
    for (const [target, source, foreign] of changes) {
      if (foreign) tokens[target % tokens.length] = foreign;
      else tokens[words[target % words.length]] = tokens[words[source % words.length]];
    }
    return tokens.join("");
  });
