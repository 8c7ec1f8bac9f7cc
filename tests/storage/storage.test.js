import { afterEach, expect, test, vi } from "vitest";
import { draftKey, readDraft, writeDraft } from "@/components/storage/drafts";
import released from "../fixtures/released/drafts.json";

function stubStorage(entries = {}, overrides = {}) {
  vi.stubGlobal("localStorage", {
    getItem: (key) => entries[key] ?? null,
    setItem: (key, value) => Object.assign(entries, { [key]: value }),
    removeItem: (key) => delete entries[key],
    ...overrides,
  });
  return entries;
}

const failWith = (name) => () => {
  throw new DOMException("", name);
};

afterEach(() => vi.unstubAllGlobals());

test("a draft is kept, even an empty one, until it equals the original again", () => {
  const entries = stubStorage();
  expect(writeDraft("key", "", "example")).toBeUndefined();
  expect(readDraft("key")).toEqual({ status: "found", value: "" });
  writeDraft("key", "example", "example");
  expect(entries).toEqual({});
  expect(readDraft("key")).toEqual({ status: "empty" });
});

test.each(released.drafts)("a draft of an earlier release opens whole (%#)", ({ pageKey, sharedText, text }) => {
  stubStorage({ ...released.storage });
  expect(readDraft(draftKey(pageKey, sharedText))).toEqual({ status: "found", value: text });
});

test.each(['{"version":2,"value":"newer"}', '{"version":1,"value":7}', "null", "{cut"])(
  "%s is neither overwritten nor removed",
  (json) => {
    const entries = stubStorage({ "vkplay:key": json });
    expect(readDraft("key")).toEqual({ status: "unreadable" });
    expect(writeDraft("key", "edited", "example")).toBe("unreadable");
    expect(writeDraft("key", "example", "example")).toBe("unreadable");
    expect(entries).toEqual({ "vkplay:key": json });
  },
);

test("blocked and full storage are told apart", () => {
  stubStorage({}, { getItem: failWith("SecurityError") });
  expect(readDraft("key")).toEqual({ status: "blocked" });
  expect(writeDraft("key", "edited", "example")).toBe("blocked");
  stubStorage({}, { setItem: failWith("QuotaExceededError") });
  expect(writeDraft("key", "edited", "example")).toBe("full");
});
