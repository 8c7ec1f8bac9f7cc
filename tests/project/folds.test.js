import { expect, test } from "vitest";
import { foldsOf, unfold, unfoldAll } from "@/components/editor/folding";
import { passagesOf } from "@/components/editor/passages";
import { findFolds, foldedRanges } from "@/engine/project/folds";

const LINES = Array.from({ length: 200 }, (_, n) => `int line${n + 1};`);
const EXAMPLE = LINES.join("\n");
const SHOWN = [
  [100, 110],
  [113, 120],
];
const spans = (folds) => folds.map(({ first, last }) => `${first}-${last}`).join(" ");
const foldsIn = (lines) => findFolds(EXAMPLE, foldedRanges(EXAMPLE, SHOWN), lines.join("\n"));

test("all but the shown lines and short gaps are folded", () => {
  expect(spans(foldsIn(LINES))).toBe("1-99 121-200");
  expect(foldedRanges(EXAMPLE, undefined)).toEqual([]);
});

test("folds follow their text", () => {
  expect(spans(foldsIn(LINES.toSpliced(104, 1, "a", "b", "c")))).toBe("1-99 123-202");
});

test("a changed line is never folded, and most around it stay so", () => {
  for (let at = 0; at < LINES.length; at++) {
    const folds = foldsIn(LINES.with(at, "changed"));
    expect(folds.some(({ first, last }) => first <= at + 1 && at + 1 <= last)).toBe(false);
    expect(folds.reduce((sum, { first, last }) => sum + last - first + 1, 0)).toBeGreaterThan(165);
  }
});

test("another program has no folds", () => {
  expect(foldsIn([...LINES.slice(0, 30), "int main() {}"])).toEqual([]);
});

test("the open passages know their places in the text", () => {
  const [before, open, after] = passagesOf(EXAMPLE, foldsIn(LINES));
  expect([before.fold.last, open.first, after.fold.first]).toEqual([99, 100, 121]);
  expect(EXAMPLE.slice(open.offset, open.offset + open.text.length)).toBe(LINES.slice(99, 120).join("\n"));
});

test("a draft is folded as its example is, and a line that was opened stays open", () => {
  const path = "main.cpp";
  let state = { path, project: { files: [{ path, content: `// mine\n${EXAMPLE}` }] } };
  const store = {
    example: { files: [{ path, content: EXAMPLE, shown: SHOWN }] },
    get: () => state,
    set(change) {
      state = { ...state, ...change };
    },
  };
  expect(spans(foldsOf(store))).toBe("2-100 122-201");
  store.set({ reveal: { path, line: 50 } });
  expect(spans(foldsOf(store))).toBe("2-46 54-100 122-201");
  store.set({ reveal: undefined });
  unfold(store, 122, Infinity);
  expect(spans(foldsOf(store))).toBe("2-46 54-100");
  unfoldAll(store);
  expect(foldsOf(store)).toEqual([]);
});
