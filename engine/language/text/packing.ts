import { reject } from "../diagnostics";
import type { Token } from "./lexer";

/** The state of `#pragma pack`. */
export class Packing {
  private current?: number;
  private readonly saved: (number | undefined)[] = [];

  apply(pragma: Token, tokens: readonly Token[]) {
    const has = (word: string) => tokens.some(({ text }) => text === word);
    const number = tokens.find(({ kind }) => kind === "number");
    if (number && !/^(0|1|2|4|8|16)$/.test(number.text))
      reject("PG-syntax", pragma, `\`#pragma pack\` takes 1, 2, 4, 8 or 16, not ${number.text.slice(0, 20)}.`);
    if (has("push")) this.saved.push(this.current);
    if (has("pop")) this.current = this.saved.pop();
    else if (number || !has("push")) this.current = Number(number?.text) || undefined;
  }

  /** Notes the packing on each struct's keyword from `start` on. */
  mark(tokens: Token[], start: number) {
    if (!this.current) return;
    for (let index = start; index < tokens.length; index++) {
      if (/^(struct|class|union)$/.test(tokens[index].text)) tokens[index] = { ...tokens[index], pack: this.current };
    }
  }
}
