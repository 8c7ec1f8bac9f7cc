/** A site path as fetch() and plain anchors need it; next/link adds the base path by itself. */
export function withBasePath(path: string): string {
  return (process.env.NEXT_PUBLIC_BASE_PATH ?? "") + path;
}
