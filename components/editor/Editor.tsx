import { useEffect, useRef, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { shownFile, shownText } from "../playground/selectors";
import { isSettled } from "../playground/store";
import styles from "./EditorPane.module.css";
import { FileList } from "./files/FileList";
import { FileTabs } from "./files/FileTabs";
import { Preview } from "./files/Preview";
import { useFilesShown } from "./files/useFilesShown";
import type { CodeEditor } from "./monaco/api";
import { PlainEditor } from "./PlainEditor";

/** Monaco has no selection handles and fights on-screen keyboards. */
const prefersPlain = () => matchMedia("(hover: none) and (pointer: coarse)").matches;

/** Loaded when a shader is first traced. */
function useTrace() {
  const { store } = usePlaygroundContext();
  const request = usePlaygroundState((state) => state.traced);
  const [module, setModule] = useState<typeof import("./trace/Trace")>();
  useEffect(() => {
    if (!request) return;
    import("./trace/Trace").then(setModule, () =>
      store.set({ traced: undefined, notice: { message: "The trace could not be loaded.", tone: "error" } }),
    );
  }, [request, store]);
  return request && module && { request, Trace: module.Trace };
}

export function Editor() {
  const playground = usePlaygroundContext();
  const [kind, setKind] = useState<"loading" | "monaco" | "plain">(() => (prefersPlain() ? "plain" : "loading"));
  const [editor, setEditor] = useState<CodeEditor>();
  const [documentBox, setDocumentBox] = useState<HTMLDivElement | null>(null);
  const tracing = useTrace();
  const host = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);

  const filesShown = useFilesShown();
  const previewed = usePlaygroundState((state) => (shownText(state) === undefined ? shownFile(state) : undefined));

  // Monaco is large, so the first picture goes first.
  const settled = usePlaygroundState(isSettled);
  const [wanted, setWanted] = useState(false);
  if (settled && !wanted && kind === "loading") setWanted(true);

  useEffect(() => {
    if (!wanted) return;
    const life = new AbortController();
    async function replacePlainEditor() {
      const { mountMonaco, fontLoaded } = await import("./monaco/mount");
      await fontLoaded;
      if (life.signal.aborted || !host.current || !scroller.current) return;
      setEditor(mountMonaco(host.current, playground, scroller.current, life.signal));
      setKind("monaco");
    }
    replacePlainEditor().catch(() => {
      life.abort();
      setKind("plain");
    });
    return () => life.abort();
  }, [wanted, playground]);

  useEffect(
    () =>
      playground.store.watch(
        (state) => state.reveal,
        (reveal) => reveal?.focus && host.current?.scrollIntoView({ block: "nearest" }),
      ),
    [playground],
  );

  return (
    <div className={styles.code} data-editor={kind}>
      {filesShown && <FileList />}
      <div className={styles.documents}>
        <FileTabs />
        <div ref={setDocumentBox} className={styles.document}>
          <div ref={host} className={styles.monaco} />
          <PlainEditor scroller={scroller} hidden={kind === "monaco" || previewed !== undefined} />
          {previewed && <Preview file={previewed} />}
        </div>
        {tracing && documentBox && (
          <tracing.Trace request={tracing.request} editor={editor} documentBox={documentBox} />
        )}
      </div>
    </div>
  );
}
