// A traced run of a shader: a bar below the code, and each line's values in the editor. Loaded on first use.
import { useEffect, useMemo, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { answerTrace } from "@/engine/explain/trace/answer";
import { type LineValues, lineValues, summaryOf } from "@/engine/explain/trace/lineValues";
import type { TraceRequest } from "@/engine/explain/trace/request";
import { fileIndexOf, localLine, spellLines } from "@/engine/lines";
import { usePlaygroundContext, usePlaygroundState } from "../../playground/context";
import { fileAt } from "../../playground/projects";
import { fileOrGiven, shownText } from "../../playground/selectors";
import type { PlaygroundState, Store } from "../../playground/store";
import type { CodeEditor } from "../monaco/api";
import { decorationsOf } from "./decorations";
import { Listing } from "./Listing";
import { TraceBar } from "./TraceBar";

interface TraceProps {
  request: TraceRequest;
  /** Without Monaco, a listing takes the plain editor's place in `documentBox`. */
  editor?: CodeEditor;
  documentBox: HTMLElement;
}

function useAnswer(request: TraceRequest) {
  // A moving picture is not followed.
  const pictured = usePlaygroundState((state) => (state.play?.status === "playing" ? undefined : state.pictured));
  return useMemo(() => pictured && answerTrace(pictured.scene, pictured.paths, request), [pictured, request]);
}

/** A given shader's tab was only opened for the trace, so it goes with it. */
function closeGivenTabs(store: Store, before: Pick<PlaygroundState, "path" | "tabs">) {
  const { project, tabs, path, traced } = store.get();
  const kept = tabs.filter((tab) => fileAt(project, tab) || before.tabs.includes(tab));
  if (traced || kept.length === 0 || kept.length === tabs.length) return;
  store.set({
    tabs: kept,
    path: [path, before.path].find((each) => kept.includes(each)) ?? kept[0],
    reveal: undefined,
  });
}

export function Trace({ request, editor, documentBox }: TraceProps) {
  const { store, actions } = usePlaygroundContext();
  const answer = useAnswer(request);
  const { trace, paths = [] } = answer ?? {};
  const path = usePlaygroundState((state) => state.path);
  useEffect(() => {
    const { path: shown, tabs } = store.get();
    return () => closeGivenTabs(store, { path: shown, tabs });
  }, [store]);
  const text = usePlaygroundState(shownText);
  // While a run is on its way the values stay, so that they do not flicker with each key.
  const isCurrent = usePlaygroundState(
    ({ project, resultProject, picturedProject = project }) =>
      resultProject !== project || fileOrGiven(project, path) === fileOrGiven(picturedProject, path),
  );
  const [editing, setEditing] = useState(false);
  const [chosen, setChosen] = useState<{ request: TraceRequest; step: number }>();
  const count = trace?.visits.length ?? 0;
  const step = chosen?.request === request && chosen.step < count ? chosen.step : count;
  const summary = useMemo(() => trace && summaryOf(trace), [trace]);

  const values = useMemo(() => {
    const all = trace && isCurrent ? [...lineValues(trace, step)] : [];
    const here = all.filter(([line]) => paths[fileIndexOf(line)] === path);
    return new Map<number, LineValues>(here.map(([line, shown]) => [localLine(line), shown]));
  }, [trace, step, paths, path, isCurrent]);
  const stepLine = step < count ? trace?.visits[step - 1].line : undefined;
  const current = stepLine && paths[fileIndexOf(stepLine)] === path ? localLine(stepLine) : undefined;

  const reveal = (line: number) => actions.reveal(paths[fileIndexOf(line)], localLine(line), { focus: false });

  // Once for each request, and not again after each edit.
  const opened = useRef<TraceRequest>(undefined);
  useEffect(() => {
    if (!answer || opened.current === request) return;
    const isFirst = opened.current?.kind !== request.kind;
    opened.current = request;
    const visit = summary?.visit ?? trace?.visits.findLast(({ line }) => trace.lines.has(line));
    if (visit && (isFirst || summary?.visit || values.size === 0)) reveal(visit.line);
    if (isFirst) documentBox.parentElement?.scrollIntoView({ block: "nearest" });
  });

  useEffect(() => {
    const model = editor?.getModel();
    const decorations = model && editor?.createDecorationsCollection(decorationsOf(model, values, current));
    return () => decorations?.clear();
  }, [editor, values, current]);

  const hasValues = values.size > 0;
  useEffect(() => {
    if (!hasValues) return;
    // By default a line would also break at a decimal point.
    editor?.updateOptions({ wordWrap: "on", wrappingIndent: "deepIndent", wordWrapBreakAfterCharacters: " " });
    return () => editor?.updateOptions({ wordWrap: "off" });
  }, [editor, hasValues]);

  const sentences = [summary?.text, answer ? answer.remark : "Pause the program to see the values."];
  const isListed = !editor && !editing && text !== undefined && hasValues;
  return (
    <>
      {isListed && createPortal(<Listing text={text} values={values} current={current} />, documentBox)}
      <TraceBar
        title={answer?.title ?? "Trace"}
        message={spellLines(sentences.filter(Boolean).join(" "), paths, path)}
        path={path}
        step={step}
        visits={trace?.visits ?? []}
        onStep={(next) => {
          setChosen({ request, step: next });
          if (trace) reveal(trace.visits[next - 1].line);
        }}
        editing={editor || !trace ? undefined : editing}
        onEditing={setEditing}
        onClose={() => store.set({ traced: undefined })}
      />
    </>
  );
}
