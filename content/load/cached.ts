/** Remembers each key's result for the whole build. The dev server loads anew, so that edited content shows. */
export function cached<T>(load: (key: string) => T): (key: string) => T {
  if (process.env.NODE_ENV === "development") return load;
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, load(key));
    return results.get(key) as T;
  };
}
