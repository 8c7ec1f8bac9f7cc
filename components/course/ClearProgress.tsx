import { useState } from "react";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import styles from "./outline.module.css";
import { forgetCompleted, markBorrowed } from "./useProgress";

async function discardEdits(slugs: string[]) {
  const { draftKey, writeDraft } = await import("../storage/drafts");
  const nothing = { files: [] };
  for (const slug of slugs) {
    const failure = await writeDraft(draftKey(`learn/${slug}`), nothing, nothing);
    if (!failure) markBorrowed(slug, false);
  }
}

export function ClearProgress({ slugs }: { slugs: string[] }) {
  const [asking, setAsking] = useState(false);
  const [withEdits, setWithEdits] = useState(false);

  async function clear() {
    if (withEdits) await discardEdits(slugs);
    forgetCompleted();
    setAsking(false);
  }

  return (
    <>
      <Button variant="quiet" size="small" onClick={() => setAsking(true)}>
        Clear progress
      </Button>
      {asking && (
        <Dialog title="Clear your progress?" onClose={() => setAsking(false)}>
          <div className={styles.clearing}>
            <p>
              Every lesson will be unsolved again. Your edits stay, so a lesson that still holds your answer counts anew
              when you open it.
            </p>
            <label>
              <input type="checkbox" checked={withEdits} onChange={({ target }) => setWithEdits(target.checked)} />
              Also discard my edits, and start each lesson afresh
            </label>
            <div>
              <Button variant="primary" onClick={clear}>
                Clear
              </Button>
              <Button onClick={() => setAsking(false)}>Cancel</Button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
