// localStorage that never throws, and never overwrites what it cannot read (a later release may have written it).

export interface StoredFormat<T> {
  /** A function, where a later version added another shape of value. */
  version: number | ((value: T) => number);
  isValid(value: unknown): value is T;
}

export type Stored<T> = { status: "found"; value: T } | { status: "empty" | "blocked" | "unreadable" };

export type StorageFailure = "blocked" | "full" | "unreadable";

/** Each continues a sentence such as "Your edits are not being saved: ". */
export const STORAGE_FAILURES: Record<StorageFailure, string> = {
  blocked: "this browser blocks storage for the site.",
  full: "this browser's storage for the site is full.",
  unreadable: "what is stored here is damaged or from a newer version of vkplay, and is left as it is.",
};

export const storageKey = (key: string) => `vkplay:${key}`;

export const failureOf = (error: unknown): StorageFailure =>
  error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";

const versionOf = <T>({ version }: StoredFormat<T>, value: T) =>
  typeof version === "number" ? version : version(value);

export function readStored<T>(key: string, format: StoredFormat<T>): Stored<T> {
  let json: string | null;
  try {
    json = localStorage.getItem(storageKey(key));
  } catch {
    return { status: "blocked" };
  }
  if (json === null) return { status: "empty" };
  try {
    const { version, value }: { version: unknown; value: unknown } = JSON.parse(json);
    if (format.isValid(value) && version === versionOf(format, value)) return { status: "found", value };
  } catch {
    // Not JSON, so just as unreadable as an unknown version.
  }
  return { status: "unreadable" };
}

/** Stores the value, or removes the entry for `undefined`. Returns why it could not. */
export function writeStored<T>(key: string, format: StoredFormat<T>, value: T | undefined): StorageFailure | undefined {
  const { status } = readStored(key, format);
  if (status === "blocked" || status === "unreadable") return status;
  try {
    if (value === undefined) localStorage.removeItem(storageKey(key));
    else localStorage.setItem(storageKey(key), JSON.stringify({ version: versionOf(format, value), value }));
    return undefined;
  } catch (error) {
    return failureOf(error);
  }
}
