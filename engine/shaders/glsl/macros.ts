// glslang cannot be stopped, so macros that would expand for minutes are found before it starts.
import { MAX_NESTING } from "../limits";
import { TOKEN } from "./text";

interface Macro {
  parameters?: string[];
  tokens: string[];
}

/** The arguments of the call whose parenthesis is at `open`, and where it closes. */
function argumentsAt(tokens: string[], open: number): { lists: string[][]; close: number } {
  const lists: string[][] = [[]];
  let close = open + 1;
  for (let depth = 0; close < tokens.length && !(depth === 0 && tokens[close] === ")"); close++) {
    const token = tokens[close];
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (depth === 0 && token === ",") lists.push([]);
    else lists[lists.length - 1].push(token);
  }
  return { lists, close };
}

/** Whether expanding takes more than `limit` tokens. Every branch of an `#if` counts, and every definition in one. */
export function expandsBeyond(text: string, limit: number): boolean {
  const macros = new Map<string, Macro>();
  const open = new Set<string>();
  let left = limit;

  function expand(tokens: string[], depth: number): string[] {
    const result: string[] = [];
    left -= depth > MAX_NESTING ? limit : tokens.length;
    for (let at = 0; at < tokens.length && left > 0; at++) {
      const name = tokens[at];
      const macro = open.has(name) ? undefined : macros.get(name);
      if (!macro || (macro.parameters && tokens[at + 1] !== "(")) {
        result.push(name);
        continue;
      }
      const { lists, close } = macro.parameters ? argumentsAt(tokens, at + 1) : { lists: [], close: at };
      at = close;
      const values = lists.map((list) => expand(list, depth + 1));
      const parts = macro.tokens.map((token) => values[macro.parameters?.indexOf(token) ?? -1] ?? [token]);
      if (parts.reduce((sum, part) => sum + part.length, 0) > left) left = 0;
      if (left <= 0) break;
      open.add(name);
      for (const token of expand(parts.flat(), depth + 1)) result.push(token);
      open.delete(name);
    }
    return result;
  }

  const pieces = text.replace(/\\\n/g, "").split(/^[ \t]*#[ \t]*define[ \t]+(\w+)(\([^)\n]*\))?(.*)$/m);
  for (let at = 0; at < pieces.length && left > 0; at += 4) {
    const [code, name, parameters, body] = pieces.slice(at, at + 4);
    expand(code.match(TOKEN) ?? [], 0);
    if (!name) break;
    const tokens = body.match(TOKEN) ?? [];
    if (tokens.length < (macros.get(name)?.tokens.length ?? 0)) continue;
    macros.set(name, { parameters: parameters === undefined ? undefined : (parameters.match(/\w+/g) ?? []), tokens });
  }
  return left <= 0;
}
