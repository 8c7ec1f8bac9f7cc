import { expect, test } from "vitest";
import { applyEdits } from "../../engine/editing/fixes/apply";
import { onlyProblem, runText } from "./support";

const CLEAN = '#define TWO \\\n  2\nint count = TWO; // note\nprintf("a b %d", count);\n';

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["lone CR", CLEAN.replaceAll("\n", "\r")],
  ["no-break spaces", CLEAN.replaceAll(" ", "\u00a0")],
  ["zero-width spaces", CLEAN.replaceAll("count", "co\u200bunt\u200b")],
  ["a fence", `\`\`\`\n${CLEAN}\`\`\``],
  ["a fence with a language", `\ufeff\`\`\`c++\r\n${CLEAN}\`\`\`\r\n`],
  ["a fence of tildes", `~~~cpp\n${CLEAN}~~~\n`],
  ["any script in comments", `/* 三角形 “треугольник” مثلث 🔺 it's */ ${CLEAN}// ’\u0000`],
])("text with %s runs like clean text", (_, text) => {
  expect(runText(text)).toEqual({ status: "finished", problems: [], output: "a b 2" });
});

test("lines and columns are those of the text as it is", () => {
  const text = "\ufeff```cpp\r\n\r/* 🔺 */\u200b\u00a0mis\u200bsing;\n```";
  expect(onlyProblem(text).span).toEqual({ line: 3, column: 11, endLine: 3, endColumn: 19 });
});

test.each([
  ["printf(“hello”);", "curly quotes"],
  ['printf("hello”);', "curly quote"],
  ["char letter = ‘a’;", "curly quotes"],
  ["int n = 3 – 1;", "en dash"],
  ["int n = −1;", "minus sign"],
  ["int n = 1；", "full-width"],
  ["int n = 1\u037e", "Greek question mark"],
])("%j names the character, and its fix mends it", (text, name) => {
  const { id, message, quickFixes } = onlyProblem(text);
  expect(id).toBe("PG-syntax");
  expect(message).toContain(name);
  expect(runText(applyEdits(text, quickFixes[0].edits)).problems).toEqual([]);
});

test("curly quotes inside a string are text", () => {
  expect(runText('printf("“%s”", "ü");').output).toBe("“ü”");
});
