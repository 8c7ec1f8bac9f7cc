// The frame inspector. It joins the bench beside the picture and the editor, which stay in use.
import { X } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import type { Outline, PlaneChoice } from "@/engine/inspect/facts";
import { usePlaygroundContext, usePlaygroundState } from "../../playground/context";
import { Splitter } from "../../playground/Splitter";
import { stepIndex } from "../../playground/selectors";
import { Button } from "../../ui/Button";
import { Tabs } from "../../ui/Tabs";
import type { InspectorRequest } from "../request";
import { StatePanel } from "../StatePanel";
import { StepList } from "../StepList";
import { followCursor } from "../stepping";
import { CommandView } from "./CommandView";
import { Connection, disconnect, stillTimeline, useAnswer } from "./connection";
import { FlightsView } from "./FlightsView";
import styles from "./FrameInspector.module.css";
import { Navigator } from "./Navigator";
import { sectionAt, useChosenStep, useSceneOf } from "./place";
import { Text } from "./Text";

const VIEWS: [InspectorRequest["view"], string][] = [
  ["images", "Images"],
  ["data", "Data"],
  ["vertices", "Vertices"],
  ["state", "State"],
  ["flights", "In flight"],
];

const PLAYING = {
  playing: "The program is playing. Pause it to look inside a frame.",
  paused: "This frame has no commands.",
  ended: "The program has ended. Stop Play to look inside the checked run.",
};

interface BodyProps {
  connection: Connection;
  outline: Outline;
  request: InspectorRequest;
  step?: number;
}

function Body({ connection, outline, request, step }: BodyProps) {
  const { store } = usePlaygroundContext();
  const { timeline } = connection;
  const section = step === undefined ? -1 : sectionAt(outline, step);
  const stretch = outline.sections.at(section);
  const isChosen = step !== undefined && section >= 0;
  const { view } = request;
  const [plane, setPlane] = useState<PlaneChoice>();
  useEffect(() => followCursor(store, stretch?.start), [store, stretch]);

  function content(): ReactNode {
    if (view === "flights")
      return (
        <FlightsView
          connection={connection}
          outline={outline}
          section={section}
          step={step}
          problem={request.problem}
        />
      );
    if (!isChosen)
      return !timeline.steps.length && <p className={styles.empty}>The program has recorded no commands.</p>;
    if (view === "state") return <StatePanel timeline={timeline} index={step} />;
    return <CommandView connection={connection} step={step} view={view} chosen={plane} onChoose={setPlane} />;
  }

  return (
    <>
      {isChosen && <Navigator steps={timeline.steps} outline={outline} section={section} step={step} />}
      <div className={styles.body} data-view={view}>
        {isChosen && (
          <div className={styles.commands}>
            <StepList steps={timeline.steps} stretch={stretch} submissions={outline.submissions} />
          </div>
        )}
        <Tabs
          label="Views of the frame"
          className={styles.views}
          selected={view}
          onSelect={(id) => store.set({ inspecting: { view: id as typeof view } })}
          tabs={VIEWS.map(([id, label]) => ({ id, label, content: id === view && content() }))}
        />
      </div>
    </>
  );
}

function Panel({ isBusy, children }: { isBusy: boolean; children: ReactNode }) {
  const { store } = usePlaygroundContext();
  const panel = useRef<HTMLElement>(null);
  const problem = usePlaygroundState((state) => state.inspecting?.problem);
  const isFirst = useRef(true);
  useEffect(() => {
    if (!isFirst.current && !problem) return;
    isFirst.current = false;
    panel.current?.focus({ preventScroll: true });
    panel.current?.scrollIntoView({ block: "start" });
  }, [problem]);

  useLayoutEffect(() => {
    const bench = panel.current?.parentElement;
    const marks = [
      [document.documentElement, styles.root],
      [bench?.parentElement, styles.main],
      [bench, styles.bench],
    ] as const;
    for (const [element, name] of marks) element?.classList.add(name);
    return () => {
      for (const [element, name] of marks) element?.classList.remove(name);
    };
  }, []);

  // Beside the inspector the editor has no room for the list of files.
  useEffect(() => {
    const { filesShown } = store.get();
    store.set({ filesShown: false });
    return () => store.set({ filesShown: store.get().filesShown || filesShown });
  }, [store]);

  function close() {
    const bench = panel.current?.parentElement;
    store.set({ inspecting: undefined, step: undefined });
    requestAnimationFrame(() => {
      const [opener, tab] = ["[data-opens-inspector]", "[role=tab]"].map((query) =>
        bench?.querySelector<HTMLElement>(query),
      );
      (opener ?? tab)?.focus();
    });
  }

  return (
    <>
      <Splitter label="Width beside the frame inspector" variable="--split-inspector" orientation="vertical" />
      <section
        ref={panel}
        className={styles.inspector}
        aria-label="Frame inspector"
        aria-busy={isBusy}
        tabIndex={-1}
        onKeyDown={({ key }) => key === "Escape" && close()}
      >
        <div className={styles.head}>
          <h2>Inside the frame</h2>
          <Button variant="quiet" size="small" square aria-label="Close the frame inspector" onClick={close}>
            <X size={16} />
          </Button>
        </div>
        {children}
      </section>
    </>
  );
}

export function FrameInspector() {
  const { store } = usePlaygroundContext();
  const request = usePlaygroundState((state) => state.inspecting);
  const step = usePlaygroundState(stepIndex);
  const status = usePlaygroundState((state) => state.play?.status);
  const timeline = usePlaygroundState(stillTimeline);
  const isNeeded = request !== undefined || step !== undefined;
  const connection = timeline && isNeeded ? Connection.to(store) : undefined;
  const reply = useAnswer(connection, "outline", []);
  const outline = reply.isStale ? undefined : reply.value;
  const section = outline && step !== undefined ? sectionAt(outline, step) : -1;
  useChosenStep(connection, outline);
  const lacksPicture = useSceneOf(connection, outline, section < 0 ? undefined : section);
  useEffect(() => disconnect, []);

  const marker = useRef<HTMLSpanElement>(null);
  const [bench, setBench] = useState<HTMLElement | null>();
  useLayoutEffect(() => setBench(marker.current?.closest("section")?.parentElement), []);

  // After an edit the earlier run stays in sight until the new one has been gone through.
  const body = timeline && request && reply.value && reply.from && (
    <Body connection={reply.from} outline={reply.value} request={request} step={step} />
  );
  const waiting =
    status && !timeline
      ? PLAYING[status]
      : (reply.refusal ?? (timeline ? "Running the program again…" : "Nothing has run yet."));
  return (
    <>
      <span ref={marker} hidden />
      {request &&
        bench &&
        createPortal(
          <Panel isBusy={connection !== undefined && reply.isStale}>
            {lacksPicture && (
              <p className={styles.empty} role="status">
                The picture cannot show this frame. <Text text={lacksPicture} />
              </p>
            )}
            {body || (
              <p className={styles.empty} role="status">
                {waiting}
              </p>
            )}
          </Panel>,
          bench,
        )}
    </>
  );
}
