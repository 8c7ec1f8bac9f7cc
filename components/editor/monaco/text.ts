// Keeps Monaco's texts and the store's the same, in both directions. Each file has a model, with its own undo.
import type { Project } from "@/engine/files";
import type { Playground } from "../../playground/context";
import { EMPTY_HISTORY } from "../../playground/history";
import { editableText, fileOrGiven } from "../../playground/selectors";
import { languageOf } from "../languageOf";
import { difference } from "../textEdits";
import { type CodeEditor, monaco } from "./api";

interface Document {
  model: monaco.editor.ITextModel;
  /** Its cursor and scroll position, while another is shown. */
  view?: monaco.editor.ICodeEditorViewState | null;
}

const paths = new WeakMap<monaco.editor.ITextModel, string>();

export const pathOfModel = (model: monaco.editor.ITextModel): string => paths.get(model) ?? "";

const textIn = (project: Project, path: string) => editableText(fileOrGiven(project, path));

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

/** Gives the editor the model of the file that is shown. Returns what ends it. */
export function syncText(editor: CodeEditor, { store, actions }: Playground): () => void {
  const documents = new Map<string, Document>();
  let seen = store.get().project;
  let syncing = false;

  function create(path: string): Document {
    const model = monaco.editor.createModel("", languageOf(path));
    paths.set(model, path);
    // What changed before this model was made can be undone in it too.
    const { history, project } = store.get();
    const all = [...history.past, project];
    const start = all.findLastIndex((each) => each.name !== project.name || textIn(each, path) === undefined) + 1;
    const texts = all.slice(start).map((each) => textIn(each, path) ?? "");
    startOver(model, texts[0]);
    for (const [at, text] of texts.entries()) if (at > 0 && text !== texts[at - 1]) replaceUndoably(model, text);
    model.onDidChangeContent(() => syncing || actions.type(model.getValue()));
    documents.set(path, { model });
    return { model };
  }

  function updateTexts(project: Project) {
    // Another link is another document: undoing across it would write one program into the other's draft.
    const isAnother = store.get().history === EMPTY_HISTORY || project.name !== seen.name;
    for (const [path, { model }] of documents) {
      const text = textIn(project, path);
      if (text === undefined) {
        documents.delete(path);
        model.dispose();
      } else if (text !== textIn(seen, path) || isAnother) {
        if (isAnother) startOver(model, text);
        else if (text !== model.getValue()) replaceUndoably(model, text);
      }
    }
    seen = project;
  }

  function showModel(path: string) {
    const current = editor.getModel();
    if (current && pathOfModel(current) === path) return;
    const left = current && documents.get(pathOfModel(current));
    if (left) left.view = editor.saveViewState();
    const wanted = textIn(seen, path) === undefined ? undefined : (documents.get(path) ?? create(path));
    if (!wanted && !current) return;
    const hadFocus = editor.hasTextFocus();
    editor.setModel(wanted?.model ?? null);
    if (wanted?.view) editor.restoreViewState(wanted.view);
    if (hadFocus) editor.focus();
  }

  function sync() {
    if (syncing) return;
    syncing = true;
    try {
      if (store.get().project !== seen) updateTexts(store.get().project);
      showModel(store.get().path);
    } finally {
      syncing = false;
    }
  }

  sync();
  const stop = store.subscribe(sync);
  return () => {
    stop();
    for (const { model } of documents.values()) model.dispose();
  };
}
