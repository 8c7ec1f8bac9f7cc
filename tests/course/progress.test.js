import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { clearProgress, completeLesson, noteBorrowed, readProgress } from "../../components/course/progress";
import { listLessons } from "../../content/load/course";

const KEY = "vkplay:progress";
const FROZEN = readFileSync(new URL("../fixtures/released/progress.json", import.meta.url), "utf8").trim();
const stored = (completed) => JSON.stringify({ version: 1, value: { completed } });

function storageWith(json, overrides = {}) {
  const entries = new Map(json === undefined ? [] : [[KEY, json]]);
  vi.stubGlobal("localStorage", {
    getItem: (key) => entries.get(key) ?? null,
    setItem: (key, value) => entries.set(key, value),
    removeItem: (key) => entries.delete(key),
    ...overrides,
  });
  return entries;
}

const refuse = (name) => () => {
  throw new DOMException("refused", name);
};

afterEach(() => vi.unstubAllGlobals());

test("the frozen first format opens whole, and each of its lessons still exists", () => {
  storageWith(FROZEN);
  const { completed, failure } = readProgress();
  expect(failure).toBeUndefined();
  expect(completed).toEqual(JSON.parse(FROZEN).value.completed);
  expect(listLessons().map(({ slug }) => slug)).toEqual(expect.arrayContaining(completed));
});

test("solving lessons writes the frozen format", () => {
  const entries = storageWith();
  JSON.parse(FROZEN).value.completed.reduce(completeLesson, readProgress());
  expect(entries.get(KEY)).toBe(FROZEN);
});

test("a lesson is stored once, beside those of other tabs and other releases", () => {
  const entries = storageWith(stored(["winding"]));
  const known = readProgress();
  entries.set(KEY, stored(["winding", "from-a-later-release"]));
  completeLesson(completeLesson(known, "clip-space"), "clip-space");
  expect(entries.get(KEY)).toBe(stored(["winding", "from-a-later-release", "clip-space"]));
});

test.each(["{", "null", '{"version":1,"value":null}', stored([1]), '{"version":2,"value":{"completed":[]}}'])(
  "%s is left as it is",
  (json) => {
    const entries = storageWith(json);
    expect(completeLesson(readProgress(), "winding")).toEqual({ completed: ["winding"], failure: "unreadable" });
    expect(entries.get(KEY)).toBe(json);
  },
);

test.each([
  ["blocked", { getItem: refuse("SecurityError") }],
  ["full", { setItem: refuse("QuotaExceededError") }],
])("with storage %s, the page keeps the progress and knows why it is not saved", (failure, overrides) => {
  storageWith(undefined, overrides);
  const progress = ["winding", "clip-space"].reduce(completeLesson, readProgress());
  expect(readProgress(progress)).toEqual({ completed: ["winding", "clip-space"], failure });
});

test("clearing removes the entry, and another tab does not bring its lessons back", () => {
  const entries = storageWith(FROZEN);
  const otherTab = readProgress();
  expect(clearProgress(readProgress()).completed).toEqual([]);
  expect(entries.has(KEY)).toBe(false);
  expect(readProgress(otherTab).completed).toEqual([]);
  completeLesson(otherTab, "uniforms");
  expect(entries.get(KEY)).toBe(stored(["uniforms"]));
});

test("clearing leaves an entry of a later release alone", () => {
  const later = '{"version":2,"value":{}}';
  const entries = storageWith(later);
  expect(clearProgress(completeLesson(readProgress(), "winding"))).toEqual({ completed: [], failure: "unreadable" });
  expect(entries.get(KEY)).toBe(later);
});

test("a loaded solution is remembered, also when the progress is cleared, until it is put away", () => {
  const entries = storageWith(stored(["winding"]));
  clearProgress(noteBorrowed(readProgress(), "uniforms", true));
  expect(readProgress()).toEqual({ completed: [], borrowed: ["uniforms"] });
  completeLesson(noteBorrowed(readProgress(), "uniforms", false), "uniforms");
  expect(entries.get(KEY)).toBe(stored(["uniforms"]));
});
