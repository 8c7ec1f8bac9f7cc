// Completion, signature help and hovers: the engine's answers, with the reference's sentences.
import type { Completion } from "@/engine/editing/assist/types";
import { fileKind } from "@/engine/files";
import { WorkerClient } from "../../playground/run/WorkerClient";
import { fenced } from "../../playground/share/snippets";
import type { Store } from "../../playground/store";
import { loadSummary } from "../../reference/lookup";
import { monaco, toRange } from "./api";
import type { Answers, Question } from "./assist.worker";
import { pathOfModel } from "./text";

export const LOOK_UP_COMMAND = "vkplay.lookUp";

const worker = new WorkerClient<Question, unknown>(
  () => new Worker(new URL("./assist.worker.ts", import.meta.url), { type: "module" }),
);

/** The store of the page that has the editor now. */
let current: Store | undefined;

export function assistFor(store: Store) {
  current = store;
}

/** Help is optional, so a failed worker just gives none. */
function ask<Kind extends keyof Answers>(kind: Kind, model: monaco.editor.ITextModel, at: monaco.IPosition) {
  const { project, result } = current?.get() ?? {};
  const path = pathOfModel(model);
  const answer = worker.call({
    kind,
    path,
    text: model.getValue(),
    position: { line: at.lineNumber, column: at.column },
    whole: result?.whole ?? false,
    headers: project?.files.filter((file) => file.path !== path && fileKind(file.path) === "header") ?? [],
  });
  return (answer as Promise<Answers[Kind]>).catch(() => undefined);
}

/** Monaco cannot follow the site's relative links, so they become their text. */
const markdown = (sentence?: string) =>
  sentence ? { value: sentence.replace(/\[([^\]]+)\]\([^)]*\)/g, "$1") } : undefined;

const { CompletionItemKind } = monaco.languages;
const KINDS: Record<Completion["kind"], monaco.languages.CompletionItemKind> = {
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.EnumMember,
  variable: CompletionItemKind.Variable,
  member: CompletionItemKind.Field,
  type: CompletionItemKind.Struct,
  keyword: CompletionItemKind.Keyword,
};

const completions: monaco.languages.CompletionItemProvider = {
  triggerCharacters: [".", ">", ":"],
  async provideCompletionItems(model, position, { triggerCharacter }) {
    const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
    if (triggerCharacter && !/(?:\D\.|^\.|->|::)$/.test(before)) return { suggestions: [] };
    const word = model.getWordAtPosition(position);
    const start = position.with(undefined, word?.startColumn);
    const range = {
      insert: monaco.Range.fromPositions(start, position),
      replace: monaco.Range.fromPositions(start, position.with(undefined, word?.endColumn)),
    };
    const found = (await ask("complete", model, position)) ?? [];
    return {
      suggestions: found.map(({ label, kind, detail, rank, about }, index) => ({
        label,
        detail,
        documentation: about,
        range,
        kind: KINDS[kind],
        insertText: label,
        sortText: `${rank}`.padStart(3, "0") + `${index}`.padStart(6, "0"),
        preselect: rank === 0,
      })),
    };
  },
  async resolveCompletionItem(item) {
    if (item.documentation) return item;
    return { ...item, documentation: markdown((await loadSummary(item.insertText))?.summary) };
  },
};

const signatures: monaco.languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ["(", ","],
  async provideSignatureHelp(model, position) {
    const help = await ask("signatureHelp", model, position);
    if (!help) return undefined;
    const docs = await loadSummary(help.name);
    const parameters = help.parameters.map(({ name, label }) => ({
      label,
      documentation: markdown(docs?.parameters[name]),
    }));
    return {
      value: {
        signatures: [{ label: help.label, documentation: help.about, parameters }],
        activeSignature: 0,
        activeParameter: help.activeParameter,
      },
      dispose() {},
    };
  },
};

const hovers: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const hover = await ask("hover", model, position);
    if (!hover) return undefined;
    const range = toRange(hover.span);
    const name = model.getValueInRange(range);
    const docs = hover.topic === undefined ? undefined : await loadSummary(hover.topic);
    const contents: monaco.IMarkdownString[] = [{ value: fenced(hover.code, model.getLanguageId()) }];
    if (hover.about) contents.push({ value: hover.about.replace(/[^\w\s]|_/g, (mark) => `&#${mark.codePointAt(0)};`) });
    if (docs) {
      const sentence =
        name !== hover.topic && Object.hasOwn(docs.parameters, name) ? docs.parameters[name] : docs.summary;
      const command = `command:${LOOK_UP_COMMAND}?${encodeURIComponent(JSON.stringify([hover.topic]))}`;
      contents.push({
        value: `${markdown(sentence)?.value ?? ""}\n\n[Open the reference](${command} "F1")`,
        isTrusted: { enabledCommands: [LOOK_UP_COMMAND] },
      });
    }
    return { range, contents };
  },
};

export function registerAssist() {
  monaco.languages.registerCompletionItemProvider(["cpp", "glsl"], completions);
  monaco.languages.registerSignatureHelpProvider(["cpp", "glsl"], signatures);
  monaco.languages.registerHoverProvider(["cpp", "glsl"], hovers);
}
