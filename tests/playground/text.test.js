import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize, tokenizeLine } from "@/components/code/tokenize";
import { nameAt } from "@/components/editor/nameAtCursor";
import { applyEdits, difference } from "@/components/editor/textEdits";
import { EMPTY_HISTORY, remember, travel } from "@/components/playground/history";

const SEEDED = { seed: 3, numRuns: 300 };
const codeLike = fc.string({ unit: fc.constantFrom(..."/*\"'\\\n#a(1. ", "😀", "😁"), maxLength: 30 });
const joined = (tokens) => tokens.map((token) => token.text).join("");

test("coloring never changes the text", () => {
  fc.assert(
    fc.property(codeLike, fc.boolean(), (code, inComment) => {
      const [line] = code.split("\n");
      expect(joined(tokenize(code, "cpp"))).toBe(code);
      expect(joined(tokenizeLine(line, inComment).tokens)).toBe(line);
    }),
    SEEDED,
  );
});

test("names are colored by their spelling", () => {
  const kinds = tokenize('const VkBool32 on = f(VK_TRUE, "//"); // end', "cpp").flatMap(({ kind }) => kind ?? []);
  expect(kinds).toEqual(["keyword", "type", "function", "constant", "string", "comment"]);
});

test("a block comment goes on over lines", () => {
  expect(tokenizeLine("a /*/", false).inComment).toBe(true);
  expect(tokenizeLine("", true).inComment).toBe(true);
  expect(tokenizeLine("*/ a // /*", true).inComment).toBe(false);
});

test("a difference turns one text into the other without splitting a character", () => {
  fc.assert(
    fc.property(codeLike, codeLike, (from, to) => {
      const { start, end, inserted } = difference(from, to);
      const parts = [from.slice(0, start), inserted, from.slice(end)];
      expect(parts.join("")).toBe(to);
      expect(parts.every((part) => part.isWellFormed())).toBe(true);
    }),
    SEEDED,
  );
});

test("edits refer to the original text, in any order", () => {
  const edit = (line, column, endColumn, text) => ({ span: { line, column, endLine: line, endColumn }, text });
  const edits = [edit(2, 1, 4, "2"), edit(1, 1, 1, "a\n"), edit(1, 1, 1, "b\n"), edit(9, 1, 1, "!")];
  expect(applyEdits("one\ntwo", edits)).toBe("a\nb\none\n2!");
});

test("the name at the cursor is the one under it, or else the line's call", () => {
  const text = "int a;\nvkCmdSetCullMode(commandBuffer, VK_CULL_MODE_NONE);";
  const at = (line, column) => nameAt(text, { line, column });
  expect([at(1, 2), at(2, 22), at(2, 40)]).toEqual([undefined, "vkCmdSetCullMode", "VK_CULL_MODE_NONE"]);
});

test("typing without a pause is undone in one step, and a load in its own", () => {
  const typed = remember(remember(EMPTY_HISTORY, "", { at: 0, path: "a" }), "a", { at: 200, path: "a" });
  const loaded = remember(typed, "ab");
  const undone = travel(loaded, "example", "undo");
  expect(undone.project).toBe("ab");
  expect(travel(undone.history, "ab", "undo").project).toBe("");
  expect(travel(undone.history, "ab", "redo").project).toBe("example");
});
