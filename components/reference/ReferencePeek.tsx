"use client";

import { ArrowLeft, ArrowUpRight, X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import type { SearchIndex } from "@/content/formats";
import { Button, buttonClass } from "../ui/Button";
import { fetchOnce } from "./fetchOnce";
import { officialHref, referenceHref } from "./links";
import styles from "./peek.module.css";
import { findHref, type Peek, peekAt } from "./peekAt";
import { useRuleTies } from "./useRuleTies";
import "../prose/prose.css";
import "./reference.css";

interface ReferencePeekProps {
  /** A command, type, enumerant, alias, helper or VUID. */
  name: string;
  onClose(): void;
}

type Outcome = Peek | "loading" | "failed" | "official" | "unknown";

async function look(name: string, followed: string | undefined): Promise<Outcome> {
  const href = followed ?? (await findHref(name));
  const peek = href && (await peekAt(href));
  if (peek) return peek;
  const isReal =
    name.startsWith("VUID-") || (await fetchOnce<SearchIndex>("/search-index.json")).official.includes(name);
  return isReal ? "official" : "unknown";
}

function Excuse({ name, outcome }: { name: string; outcome: Exclude<Outcome, Peek> }) {
  if (outcome === "loading") return <p>Loading…</p>;
  if (outcome === "failed") return <p role="alert">The reference could not be loaded. Check your connection.</p>;
  return (
    <p role="status">
      The reference has no page for <code>{name}</code>.{" "}
      {outcome === "official" && (
        <a href={officialHref(name)} target="_blank" rel="noreferrer">
          Read the official page.
        </a>
      )}
    </p>
  );
}

/** The reference for a name, in a sheet beside the editor. Its links are followed inside it, so the program stays. */
export function ReferencePeek({ name, onClose }: ReferencePeekProps) {
  const sheet = useRef<HTMLElement>(null);
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const [article, setArticle] = useState<HTMLElement | null>(null);
  const [outcome, setOutcome] = useState<Outcome>("loading");
  const [followed, setFollowed] = useState({ name, hrefs: [] as string[] });
  const trail = followed.name === name ? followed.hrefs : [];
  const current = trail.at(-1);
  useRuleTies(article);

  useEffect(() => {
    let isCurrent = true;
    look(name, current)
      .catch((): Outcome => "failed")
      .then((found) => isCurrent && setOutcome(found));
    return () => {
      isCurrent = false;
    };
  }, [name, current]);

  useEffect(() => {
    if (!holder || typeof outcome === "string") return;
    holder.append(outcome.article);
    setArticle(outcome.article);
    const top = outcome.target ? outcome.target.offsetTop - 16 : 0;
    sheet.current?.lastElementChild?.scrollTo({ top });
    if (document.activeElement === document.body) sheet.current?.focus();
    return () => outcome.article.remove();
  }, [holder, outcome]);

  useEffect(() => {
    function follow(event: MouseEvent) {
      const href = (event.target as Element).closest("a")?.getAttribute("href");
      const isPage = href?.replace(/\w+\/(#.*)?$/, "/") === referenceHref("");
      if (!href || !isPage || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      setFollowed((old) => ({ name, hrefs: [...(old.name === name ? old.hrefs : []), href] }));
    }
    holder?.addEventListener("click", follow);
    return () => holder?.removeEventListener("click", follow);
  }, [holder, name]);

  useEffect(() => {
    const opener = document.activeElement;
    sheet.current?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, []);

  // Inside a pane, the sheet would be clipped and stacked with it.
  return createPortal(
    <aside
      ref={sheet}
      className={styles.sheet}
      aria-label="Reference"
      tabIndex={-1}
      onKeyDown={(event) => event.key === "Escape" && onClose()}
    >
      <div className={styles.bar}>
        {current ? (
          <Button variant="quiet" size="small" onClick={() => setFollowed({ name, hrefs: trail.slice(0, -1) })}>
            <ArrowLeft size={14} /> Back
          </Button>
        ) : (
          <span>Quick look</span>
        )}
        {typeof outcome !== "string" && (
          <a
            className={buttonClass({ variant: "quiet", size: "small" })}
            href={outcome.href}
            target="_blank"
            rel="noreferrer"
          >
            Open page <ArrowUpRight size={14} />
          </a>
        )}
        <Button variant="quiet" size="small" square aria-label="Close the reference" onClick={onClose}>
          <X size={16} />
        </Button>
      </div>
      <div className={styles.body}>
        {typeof outcome === "string" && <Excuse name={name} outcome={outcome} />}
        <div ref={setHolder} />
      </div>
    </aside>,
    document.querySelector("main") ?? document.body,
  );
}
