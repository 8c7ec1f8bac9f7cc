const scope = globalThis as { vkplayKeptTexts?: Map<string, string> };

/** In the build, server and client components are separate bundles of one process, and share only its globals. */
export function keptTexts(): Map<string, string> {
  scope.vkplayKeptTexts ??= new Map();
  return scope.vkplayKeptTexts;
}
