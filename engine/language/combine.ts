// Several libraries as one, and their hosts as one.
import type { Host, Library, Surroundings } from "./library";

/** The first part that knows a name has it. Make it once, since much is cached by it. */
export function combineLibraries(...parts: readonly Library[]): Library {
  let names: string[] | undefined;
  return {
    lookup(name) {
      for (const part of parts) {
        const found = part.lookup(name);
        if (found) return found;
      }
      return undefined;
    },
    names() {
      names ??= [...new Set(parts.flatMap((part) => part.names()))];
      return names;
    },
    headers: parts.flatMap((part) => part.headers ?? []),
  };
}

/** Gives each call to the host of the first library that declares the function. */
export function combineHosts(parts: readonly (readonly [Library, Host])[], surroundings?: Surroundings): Host {
  const hosts = new Map<string, Host>();
  const hostOf = (name: string): Host => {
    const host = hosts.get(name) ?? parts.find(([library]) => library.lookup(name)?.kind === "function")?.[1];
    if (!host) throw new Error(`No host has ${name}`);
    hosts.set(name, host);
    return host;
  };
  return {
    call: (site, values, moment, program) => hostOf(site.name).call(site, values, moment, program),
    surroundings,
  };
}
