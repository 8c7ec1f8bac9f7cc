import { afterEach, expect, test, vi } from "vitest";
import { draftKey, readDraft, writeDraft } from "@/components/storage/drafts";
import { snippetProject } from "@/engine/files";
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

const EXAMPLE = snippetProject("example");
const EDITED = snippetProject("edited");

test("a draft is kept, even an empty one, until it equals the original again", async () => {
  const entries = stubStorage();
  expect(await writeDraft("key", snippetProject(""), EXAMPLE)).toBeUndefined();
  expect(entries).toEqual({ "vkplay:key": '{"version":1,"value":""}' });
  expect(await readDraft("key")).toEqual({ status: "found", value: snippetProject("") });
  await writeDraft("key", snippetProject("example"), EXAMPLE);
  expect(entries).toEqual({});
  expect(await readDraft("key")).toEqual({ status: "empty" });
});

test("a project's text is stored before the call returns, with its name and its main", async () => {
  const entries = stubStorage();
  const project = { files: [...EDITED.files, { path: "a/b.frag", content: "" }], entry: "main.cpp", name: "mine" };
  writeDraft("key", project, EXAMPLE);
  expect(JSON.parse(entries["vkplay:key"]).version).toBe(2);
  expect(await readDraft("key")).toEqual({ status: "found", value: project });
});

test("without IndexedDB a project's text is still kept, and the failure is told", async () => {
  stubStorage();
  const project = { files: [...EDITED.files, { path: "a.png", content: Uint8Array.of(1) }] };
  expect(await writeDraft("key", project, EXAMPLE)).toBe("blocked");
  expect(await readDraft("key")).toEqual({ status: "found", value: EDITED });
});

test.each(released.drafts)("a draft of an earlier release opens whole (%#)", async ({ pageKey, sharedText, text }) => {
  stubStorage({ ...released.storage });
  const key = draftKey(pageKey, sharedText && snippetProject(sharedText));
  expect(await readDraft(key)).toEqual({ status: "found", value: snippetProject(text) });
});

test.each([
  '{"version":3,"value":"newer"}',
  '{"version":2,"value":"newer"}',
  '{"version":2,"value":{"files":[{"path":"../a.cpp","text":""}]}}',
  '{"version":1,"value":7}',
  "null",
  "{cut",
])("%s is neither overwritten nor removed", async (json) => {
  const entries = stubStorage({ "vkplay:key": json });
  expect(await readDraft("key")).toEqual({ status: "unreadable" });
  expect(await writeDraft("key", EDITED, EXAMPLE)).toBe("unreadable");
  expect(await writeDraft("key", EXAMPLE, EXAMPLE)).toBe("unreadable");
  expect(entries).toEqual({ "vkplay:key": json });
});

test("blocked and full storage are told apart", async () => {
  stubStorage({}, { getItem: failWith("SecurityError") });
  expect(await readDraft("key")).toEqual({ status: "blocked" });
  expect(await writeDraft("key", EDITED, EXAMPLE)).toBe("blocked");
  stubStorage({}, { setItem: failWith("QuotaExceededError") });
  expect(await writeDraft("key", EDITED, EXAMPLE)).toBe("full");
});
