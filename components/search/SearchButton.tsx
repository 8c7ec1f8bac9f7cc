"use client";

import { Search } from "lucide-react";
import { type ComponentType, useEffect, useId, useRef, useState } from "react";
import type { SearchResultsProps } from "./SearchResults";
import styles from "./search.module.css";

const isTyping = (target: EventTarget | null) =>
  target instanceof Element && target.closest("input, textarea, select, [contenteditable], [data-editor]") !== null;

/** The header's way into search. The field is here from the start, so no key is lost while the rest loads. */
export function SearchButton() {
  const dialog = useRef<HTMLDialogElement>(null);
  const [field, setField] = useState<HTMLInputElement | null>(null);
  const [query, setQuery] = useState("");
  // Enter may come before the hits do, so it is kept until there is one to open.
  const [entered, setEntered] = useState(false);
  const [Results, setResults] = useState<ComponentType<SearchResultsProps>>();
  const [openings, setOpenings] = useState(0);
  const [failed, setFailed] = useState(false);
  const listId = useId();

  useEffect(() => {
    const element = dialog.current;
    function onKeyDown(event: KeyboardEvent) {
      const isChord = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
      const isSlash = event.key === "/" && !event.ctrlKey && !event.metaKey && !isTyping(event.target);
      if (!isSlash && !(isChord && event.key.toLowerCase() === "k")) return;
      // An embedded playground has no header, and so no search.
      if (!element?.parentElement?.offsetParent) return;
      event.preventDefault();
      event.stopPropagation();
      setOpenings((count) => count + 1);
    }
    const closeOnBackdrop = (event: MouseEvent) => event.target === element && element?.close();
    // Capturing, because Monaco takes Ctrl-K for itself.
    addEventListener("keydown", onKeyDown, true);
    element?.addEventListener("click", closeOnBackdrop);
    return () => {
      removeEventListener("keydown", onKeyDown, true);
      element?.removeEventListener("click", closeOnBackdrop);
    };
  }, []);

  useEffect(() => {
    if (!field || openings === 0) return;
    if (!dialog.current?.open) dialog.current?.showModal();
    field.select();
    setFailed(false);
    import("./SearchResults").then(
      (module) => setResults(() => module.SearchResults),
      () => setFailed(true),
    );
  }, [field, openings]);

  function ask(text: string) {
    setQuery(text);
    setEntered(false);
  }

  function close() {
    setEntered(false);
    dialog.current?.close();
  }

  return (
    <div>
      <button
        type="button"
        className={styles.opener}
        aria-label="Search"
        aria-keyshortcuts="Control+K Meta+K /"
        data-search-opener
        onClick={() => setOpenings(openings + 1)}
      >
        <Search size={15} />
        <span>Search</span>
        <kbd>/</kbd>
      </button>
      <dialog ref={dialog} className={styles.dialog} aria-label="Search" onClose={() => setEntered(false)}>
        <div className={styles.field}>
          <Search size={18} />
          <input
            ref={setField}
            role="combobox"
            aria-label="Search the reference and the course"
            aria-autocomplete="list"
            aria-controls={listId}
            aria-expanded={Results !== undefined}
            placeholder="A name, a VUID, or a validation message"
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            enterKeyHint="go"
            value={query}
            onChange={(event) => ask(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
              // Otherwise the key goes on to whatever gets the focus back.
              event.preventDefault();
              setEntered(true);
            }}
          />
          <button type="button" onClick={close}>
            Close
          </button>
        </div>
        {Results && field ? (
          <Results query={query} field={field} listId={listId} entered={entered} onQuery={ask} onLeave={close} />
        ) : (
          <p className={styles.note}>{failed ? "Search could not be loaded. Check your connection." : "Loading…"}</p>
        )}
      </dialog>
    </div>
  );
}
