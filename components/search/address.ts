/** What to search for when an address leads nowhere: its VUID, or else the last part of its path. */
export function queryFromAddress({ pathname, hash }: Pick<Location, "pathname" | "hash">): string {
  if (hash.startsWith("#VUID-")) return hash.slice(1);
  const parts = pathname.replace(/(index)?\.html$/, "").split("/");
  return (parts.findLast(Boolean) ?? "").replace(/%[\da-f]{2}|(?<!^VUID.*)-/gi, " ");
}
