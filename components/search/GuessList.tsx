import { Button } from "../ui/Button";
import { queryFromAddress } from "./address";
import { HitText } from "./HitText";
import styles from "./search.module.css";
import { useSearch } from "./useSearch";

const MAX_GUESSES = 3;

/** The pages that a wrong address may have meant. */
export function GuessList() {
  const query = queryFromAddress(location);
  const hits = useSearch(query).search?.(query).slice(0, MAX_GUESSES) ?? [];
  return (
    <div className={styles.guesses}>
      {hits.length > 0 && <h2>Did you mean</h2>}
      {hits.map((hit) => (
        <a key={hit.title + hit.kind} href={hit.href} className={styles.hit}>
          <HitText {...hit} />
        </a>
      ))}
      <Button onClick={() => document.querySelector<HTMLElement>("[data-search-opener]")?.click()}>
        Search the site
      </Button>
    </div>
  );
}
