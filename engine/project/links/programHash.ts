/** The address of a published program: the 64-bit FNV-1a hash of its UTF-8 text. Links hold it, so it never changes. */
export function programHash(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}

export const isProgramHash = (text: string) => /^[0-9a-f]{16}$/.test(text);

/** Where the site serves a published program. */
export const programPath = (hash: string) => `/programs/${hash}.txt`;
