import { usePathname } from "next/navigation";
import { useEffect, useState } from "react";
import { Button } from "../ui/Button";
import { keepPage, openShelf, watchReleases } from "./keeping";
import styles from "./offline.module.css";
import { OUTDATED_EVENT } from "./ownRelease";

type Keeping = { kind: "some" | "whole" } | { kind: "busy"; percent: number } | { kind: "failed"; reason: string };

/** The page's own downloads and its first run come first. */
const DELAY_MS = 1500;

function reasonOf(error: unknown): string {
  if (!(error instanceof Error) || error instanceof TypeError) return "the connection failed";
  return error.name === "QuotaExceededError" ? "the browser has no room for it" : error.message;
}

export default function KeepOffline({ release }: { release: string }) {
  const [keeping, setKeeping] = useState<Keeping>({ kind: "some" });
  const [isOutdated, setOutdated] = useState(false);
  const pathname = usePathname();

  // biome-ignore lint/correctness/useExhaustiveDependencies: each page that the router shows is kept
  useEffect(() => {
    // Nobody has asked for this, so a failure needs no word.
    const keep = () =>
      keepPage(release)
        .then(async (shelf) => (await shelf.isWhole()) && setKeeping({ kind: "whole" }))
        .catch(() => {});
    const timer = setTimeout(keep, navigator.serviceWorker.controller ? 0 : DELAY_MS);
    return () => clearTimeout(timer);
  }, [release, pathname]);

  useEffect(() => {
    const life = new AbortController();
    addEventListener(OUTDATED_EVENT, () => setOutdated(true), { signal: life.signal });
    watchReleases(release, life.signal);
    return () => life.abort();
  }, [release]);

  async function keepWhole() {
    if (keeping.kind === "busy") return;
    setKeeping({ kind: "busy", percent: 0 });
    try {
      const shelf = await openShelf(release);
      await shelf.keepWhole((share) => setKeeping({ kind: "busy", percent: Math.floor(100 * share) }));
      setKeeping({ kind: "whole" });
    } catch (error) {
      setKeeping({ kind: "failed", reason: reasonOf(error) });
    }
  }

  return (
    <>
      <span className={styles.keep}>
        <span aria-live="polite">
          {keeping.kind === "whole" && "The whole site works offline."}
          {keeping.kind === "failed" && `Not all is kept: ${keeping.reason}. `}
        </span>
        {keeping.kind !== "whole" && (
          <button type="button" aria-disabled={keeping.kind === "busy"} onClick={keepWhole}>
            {keeping.kind === "busy" ? `Keeping the site: ${keeping.percent}%` : "Keep the whole site offline"}
          </button>
        )}
      </span>
      {isOutdated && (
        <div role="status" className={styles.outdated}>
          There is a new release. Your text is kept.
          <Button size="small" variant="primary" onClick={() => location.reload()}>
            Reload
          </Button>
          <Button size="small" variant="quiet" onClick={() => setOutdated(false)}>
            Later
          </Button>
        </div>
      )}
    </>
  );
}
