// Hides the folded lines, and puts a row that opens them in their place.
import type { Fold } from "@/engine/project/folds";
import type { Store } from "../../playground/store";
import styles from "../code.module.css";
import { foldsOf, unfold, unfoldAll } from "../folding";
import { FOLD_HEIGHT } from "../measures";
import { foldLabel } from "../passages";
import { type CodeEditor, monaco } from "./api";

/** Monaco's own folding and its diff editor use this, but its types leave it out. */
type Hiding = CodeEditor & { setHiddenAreas(ranges: monaco.IRange[], source: unknown, force: boolean): void };

function zoneFor(fold: Fold): monaco.editor.IViewZone {
  const row = (text: string) =>
    Object.assign(document.createElement("div"), { className: styles.fold, textContent: text });
  const marginDomNode = row("");
  marginDomNode.dataset.margin = "";
  const domNode = row(foldLabel(fold));
  domNode.title = "F4 shows all lines";
  // Above the layer of text, which would take the pointer.
  domNode.style.zIndex = "1";
  return { afterLineNumber: fold.first - 1, heightInPx: FOLD_HEIGHT, showInHiddenAreas: true, domNode, marginDomNode };
}

/** Returns what ends it. */
export function showFolds(editor: CodeEditor, store: Store): () => void {
  const label = editor.getOption(monaco.editor.EditorOption.ariaLabel);
  const zones = new Map<string, Fold>();
  const hasFolds = editor.createContextKey<boolean>("hasFolds", false);

  function show() {
    const folds = foldsOf(store);
    if (folds.length === 0 && zones.size === 0) return;
    hasFolds.set(folds.length > 0);
    editor.updateOptions({ ariaLabel: folds.length > 0 ? `${label} Some lines are folded; F4 shows them.` : label });
    const ranges = folds.map(({ first, last }) => new monaco.Range(first, 1, last, 1));
    (editor as Hiding).setHiddenAreas(ranges, zones, true);
    editor.changeViewZones((accessor) => {
      for (const id of zones.keys()) accessor.removeZone(id);
      zones.clear();
      for (const fold of folds) zones.set(accessor.addZone(zoneFor(fold)), fold);
    });
  }

  show();
  const stop = store.watch(() => foldsOf(store), show);
  const disposables = [
    editor.onDidChangeModel(show),
    editor.onMouseDown(({ target }) => {
      const { CONTENT_VIEW_ZONE, GUTTER_VIEW_ZONE } = monaco.editor.MouseTargetType;
      const isZone = target.type === CONTENT_VIEW_ZONE || target.type === GUTTER_VIEW_ZONE;
      const fold = isZone ? zones.get(target.detail.viewZoneId) : undefined;
      if (fold) unfold(store, fold.first, Infinity);
    }),
    // Find can put the cursor on a folded line.
    editor.onDidChangeCursorSelection(({ selection, source }) => {
      const isMatch = source === "api" && !selection.isEmpty();
      if (isMatch) unfold(store, selection.startLineNumber);
    }),
    editor.addAction({
      id: "unfold",
      label: "Show All Lines",
      precondition: "hasFolds",
      keybindings: [monaco.KeyCode.F4],
      contextMenuGroupId: "navigation",
      run: () => unfoldAll(store),
    }),
  ];
  return () => {
    stop();
    for (const disposable of disposables) disposable.dispose();
  };
}
