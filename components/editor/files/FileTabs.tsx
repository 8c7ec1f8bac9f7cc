import { X } from "lucide-react";
import { type KeyboardEvent, type MouseEvent, useEffect, useRef } from "react";
import { nameOf } from "@/engine/files";
import { usePlaygroundContext, usePlaygroundState } from "../../playground/context";
import { FileIcon, FileProblems } from "./FileMark";
import styles from "./files.module.css";

/** A snippet alone has no tabs. */
export function FileTabs() {
  const { store, actions } = usePlaygroundContext();
  const tabs = usePlaygroundState((state) => state.tabs);
  const shown = usePlaygroundState((state) => state.path);
  const isProject = usePlaygroundState((state) => state.project.files.length > 1);
  const list = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const tab = list.current?.children[tabs.indexOf(shown)];
    if (!list.current || !(tab instanceof HTMLElement)) return;
    // Not scrollIntoView, which would also scroll a phone's page.
    const { scrollLeft, clientWidth } = list.current;
    list.current.scrollLeft = Math.min(
      tab.offsetLeft,
      Math.max(scrollLeft, tab.offsetLeft + tab.offsetWidth - clientWidth),
    );
  }, [tabs, shown]);

  function close(path: string) {
    const rest = tabs.filter((other) => other !== path);
    const neighbour = rest[Math.min(tabs.indexOf(path), rest.length - 1)];
    if (neighbour) store.set({ tabs: rest, path: path === shown ? neighbour : shown, reveal: undefined });
  }

  function onKeyDown(event: KeyboardEvent, index: number) {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target !== undefined) actions.showFile(tabs[(target + tabs.length) % tabs.length]);
    else if (event.key === "Delete") close(tabs[index]);
    else return;
    event.preventDefault();
    list.current?.querySelectorAll("button")[tabs.indexOf(store.get().path)]?.focus();
  }

  function onClick({ target }: MouseEvent, path: string) {
    if (target instanceof Element && target.closest("[data-close]")) close(path);
    else actions.showFile(path);
  }

  if (!isProject && tabs.length === 1) return null;
  const hasNamesake = (path: string) => tabs.some((other) => other !== path && nameOf(other) === nameOf(path));
  return (
    <div ref={list} role="tablist" aria-label="Open files" className={styles.tabs}>
      {tabs.map((path, index) => (
        <button
          key={path}
          type="button"
          role="tab"
          aria-selected={path === shown}
          aria-keyshortcuts="Delete"
          tabIndex={path === shown ? 0 : -1}
          title={path}
          className={styles.tab}
          onClick={(click) => onClick(click, path)}
          onAuxClick={({ button }) => button === 1 && close(path)}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          <FileIcon path={path} />
          <span className={styles.name}>{hasNamesake(path) ? path : nameOf(path)}</span>
          <FileProblems path={path} />
          {tabs.length > 1 && (
            <span data-close title="Close this tab" aria-hidden="true" className={styles.close}>
              <X size={12} />
            </span>
          )}
        </button>
      ))}
    </div>
  );
}
