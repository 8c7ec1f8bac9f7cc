import { X } from "lucide-react";
import { useEffect, useRef } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { sameProject } from "../playground/projects";
import { draftKey, hasDraft } from "../storage/drafts";
import { STORAGE_FAILURES } from "../storage/storage";
import { Button } from "../ui/Button";
import styles from "./EditorPane.module.css";
import { MainChoice } from "./files/MainChoice";
import { Message } from "./Message";

function SharedNotice({ pageKey }: { pageKey: string }) {
  const { store, actions } = usePlaygroundContext();
  const shared = usePlaygroundState((state) => state.shared);
  const edited = usePlaygroundState(({ project, shared }) => shared && !sameProject(project, shared.project));
  if (!shared) return null;
  const { project, earlierEdits } = shared;
  const hasOwn = hasDraft(draftKey(pageKey));

  function leave() {
    history.pushState(null, "", location.pathname + location.search);
    // pushState tells no one, and the playground follows the address.
    dispatchEvent(new HashChangeEvent("hashchange"));
  }

  return (
    <div className={styles.notice}>
      <p>
        {edited ? "You have edited the program of this link." : "This program came with the link."}
        {hasOwn && " Your own draft is kept."}
      </p>
      {edited && (
        <Button size="small" onClick={() => actions.load(project, "This is the program as it was shared.")}>
          Show it as shared
        </Button>
      )}
      {earlierEdits !== undefined && (
        <Button
          size="small"
          onClick={() => {
            store.set({ shared: { ...shared, earlierEdits: undefined } });
            actions.load(earlierEdits, "These are your earlier edits of it.");
          }}
        >
          Show my earlier edits
        </Button>
      )}
      <Button size="small" onClick={leave}>
        {hasOwn ? "Back to my draft" : "Back to the example"}
      </Button>
    </div>
  );
}

/** Below the code, so that a notice never moves the line that one is reading. */
export function Notices() {
  const { store, actions } = usePlaygroundContext();
  const notice = usePlaygroundState((state) => state.notice);
  const storageFailure = usePlaygroundState((state) => state.storageFailure);
  const { pageKey } = store.setup;

  // On a phone, the button that loaded a program may be far above the editor.
  const notices = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (notice) notices.current?.scrollIntoView({ block: "nearest" });
  }, [notice]);

  return (
    <div ref={notices} role="status" className={styles.notices}>
      {notice && (
        <div className={styles.notice} data-tone={notice.tone}>
          <p>
            <Message text={notice.message} />
          </p>
          {notice.undo && (
            <Button size="small" onClick={() => actions.travel("undo")}>
              {notice.undo}
            </Button>
          )}
          <Button
            variant="quiet"
            size="small"
            square
            aria-label="Dismiss"
            onClick={() => store.set({ notice: undefined })}
          >
            <X size={14} />
          </Button>
        </div>
      )}
      <MainChoice place="notice" />
      {pageKey && <SharedNotice pageKey={pageKey} />}
      {storageFailure && (
        <div className={styles.notice} data-tone="warning">
          <p>Your edits are not being saved: {STORAGE_FAILURES[storageFailure]} Save a file or a link to keep them.</p>
        </div>
      )}
    </div>
  );
}
