import { useEffect, useState } from "react";
import { loadSearch, type Search } from "./search";

/** Loads the index. After a failure, another query tries again. */
export function useSearch(query: string): { search?: Search; failed: boolean } {
  const [search, setSearch] = useState<Search>();
  const [failedQuery, setFailedQuery] = useState<string>();
  useEffect(() => {
    loadSearch().then(
      (loaded) => setSearch(() => loaded),
      () => setFailedQuery(query),
    );
  }, [query]);
  return { search, failed: !search && failedQuery === query };
}
