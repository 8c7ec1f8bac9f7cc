// What the build, the pages and the service worker agree on.

/** The name of the meta tag in which a page says its release, and of the header in which its requests do. */
export const RELEASE = "vkplay-release";

/** Paths here are below the base path, without a first slash: "", "play/", "search-index.json". */
export const MANIFEST_PATH = "release.json";
export const OFFLINE_PAGE = "offline/";

/** The status with which the service worker refuses a file of a newer release to a page of an older one. */
export const OUTDATED = 410;

export interface Manifest {
  release: string;
  /** Each file's hash, as `hashOf` gives it. */
  files: Record<string, string>;
  /** What the playground needs. */
  core: string[];
}

export async function hashOf(bytes: BufferSource): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return btoa(String.fromCharCode(...digest.subarray(0, 9)));
}
