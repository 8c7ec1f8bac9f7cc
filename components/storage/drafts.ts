import { programHash } from "@/engine/project/links/programHash";
import { readStored, type StoredFormat, writeStored } from "./storage";

const FORMAT: StoredFormat<string> = { version: 1, isValid: (value) => typeof value === "string" };

/** Edits of a shared program have a place of their own, so that they never replace the page's draft. */
export function draftKey(pageKey: string, sharedText?: string): string {
  return sharedText === undefined ? `draft:${pageKey}` : `draft:${pageKey}#${programHash(sharedText)}`;
}

export const readDraft = (key: string) => readStored(key, FORMAT);

/** A text that equals the original is no draft, so a later release's better example shows. */
export function writeDraft(key: string, text: string, original: string) {
  return writeStored(key, FORMAT, text === original ? undefined : text);
}
