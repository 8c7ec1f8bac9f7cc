// Keeps Monaco's text and the store's the same, in both directions.
import type { Playground } from "../../playground/context";
import { EMPTY_HISTORY } from "../../playground/history";
import { difference } from "../textEdits";
import { monaco } from "./api";

function startOver(model: monaco.editor.ITextModel, text: string) {
  model.setValue(text);
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
}

/** As one step of Monaco's own undo, touching only what differs, so that cursor and scroll position stay. */
function replaceUndoably(model: monaco.editor.ITextModel, text: string) {
  const { start, end, inserted } = difference(model.getValue(), text);
  if (start === end && !inserted) return;
  const range = monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: inserted }], () => null);
  model.pushStackElement();
}

/** Returns what ends it. */
export function syncText(model: monaco.editor.ITextModel, { store, actions }: Playground): () => void {
  // What changed before Monaco arrived can be undone in it too.
  const { history, text } = store.get();
  const [first, ...later] = [...history.past, text];
  startOver(model, first);
  for (const each of later) replaceUndoably(model, each);

  let syncing = false;
  function oneWay(copy: () => void) {
    if (syncing) return;
    syncing = true;
    try {
      copy();
    } finally {
      syncing = false;
    }
  }

  model.onDidChangeContent(() => oneWay(() => actions.type(model.getValue())));
  return store.watch(
    (state) => state.text,
    // Another link is another document: undoing across it would write one program into the other's draft.
    (newText) => oneWay(() => (store.get().history === EMPTY_HISTORY ? startOver : replaceUndoably)(model, newText)),
  );
}
