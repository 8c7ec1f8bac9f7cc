"use client";

import { useLayoutEffect, useMemo, useRef, useState } from "react";
import { HitText } from "./HitText";
import styles from "./search.module.css";
import type { Hit } from "./types";
import { useSearch } from "./useSearch";

export interface SearchResultsProps {
  query: string;
  /** The combobox, which keeps the focus while the arrow keys move through the hits. */
  field: HTMLInputElement;
  listId: string;
  /** Enter was pressed: open the active hit as soon as there is one. */
  entered: boolean;
  onQuery(query: string): void;
  onLeave(): void;
}

const SUGGESTIONS = ["cullmode", "VK_CULL", "07840", "cmd_set_viewport", "gl_FragCoord", "winding"];

function statusOf(query: string, hits: Hit[] | undefined, failed: boolean): string {
  if (failed) return "The search index could not be loaded. Check your connection, and type to try again.";
  if (!query.trim())
    return "Find commands, types, values, rules and lessons, or paste a whole validation-layer message.";
  if (!hits) return "Loading…";
  if (hits.length === 0) return "Nothing found. Try a part of a name, or the five digits of a VUID.";
  return hits.length === 1 ? "1 result" : `${hits.length} results`;
}

export function SearchResults({ query, field, listId, entered, onQuery, onLeave }: SearchResultsProps) {
  const { search, failed } = useSearch(query);
  const hits = useMemo(() => search?.(query), [search, query]);
  const [choice, setChoice] = useState({ query, index: 0 });
  const active = choice.query === query ? choice.index : 0;
  const list = useRef<HTMLDivElement>(null);

  // A layout effect, so that the arrow keys work from the moment that the hits can be seen.
  useLayoutEffect(() => {
    const option = list.current?.children[active] as HTMLElement | undefined;
    option?.scrollIntoView({ block: "nearest" });
    if (option) field.setAttribute("aria-activedescendant", option.id);
    else field.removeAttribute("aria-activedescendant");
    if (entered) option?.click();

    function onKeyDown(event: KeyboardEvent) {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step || !hits?.length || event.isComposing) return;
      event.preventDefault();
      setChoice({ query, index: (active + step + hits.length) % hits.length });
    }
    field.addEventListener("keydown", onKeyDown);
    return () => field.removeEventListener("keydown", onKeyDown);
  }, [field, hits, active, query, entered]);

  return (
    <>
      <div ref={list} id={listId} role="listbox" aria-label="Results" className={styles.hits}>
        {hits?.map((hit, index) => (
          <a
            key={hit.title + hit.kind}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            tabIndex={index === active ? 0 : -1}
            href={hit.href}
            className={styles.hit}
            onPointerMove={() => index !== active && setChoice({ query, index })}
            onClick={onLeave}
          >
            <HitText {...hit} />
          </a>
        ))}
      </div>
      <p role="status" className={hits?.length ? styles.count : styles.note}>
        {statusOf(query, hits, failed)}
      </p>
      {!query.trim() && (
        <p className={styles.suggestions}>
          {SUGGESTIONS.map((suggestion) => (
            <button
              key={suggestion}
              type="button"
              onClick={() => {
                onQuery(suggestion);
                field.focus();
              }}
            >
              {suggestion}
            </button>
          ))}
        </p>
      )}
    </>
  );
}
