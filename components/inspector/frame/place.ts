// Which frame and step the inspector stands at, and the picture of that frame.
import { useEffect, useRef } from "react";
import type { Scene } from "@/engine/gpu/geometry/scene";
import type { Fault, Outline, Section } from "@/engine/inspect/facts";
import type { Problem } from "@/engine/problem";
import type { Step, Timeline } from "@/engine/timeline";
import { usePlaygroundContext, usePlaygroundState } from "../../playground/context";
import { stepIndex } from "../../playground/selectors";
import type { PlaygroundState } from "../../playground/store";
import { lastDraw, lineOfProblem, stepOfLine } from "../stepping";
import { type Connection, useAnswer } from "./connection";

export const hasSteps = ({ start, end }: Section) => start < end;

export const sectionAt = ({ sections }: Outline, step: number) =>
  sections.findIndex(({ start, end }) => start <= step && step < end);

/** The last frame, or else whatever came last. */
export function restingSection({ sections }: Outline): number {
  const frame = sections.findLastIndex((section) => section.isFrame && hasSteps(section));
  return frame < 0 ? sections.findIndex(hasSteps) : frame;
}

/** The step of another frame, or of another run, that is the same command for the same time. */
export function counterpart(steps: Step[], from: Section, step: number, others: Step[], to: Section): number {
  const { command } = steps[step];
  let before = steps.slice(from.start, step).filter((each) => each.command === command).length;
  for (let at = to.start; at < to.end; at++) if (others[at].command === command && before-- === 0) return at;
  return lastDraw(others, to.start, to.end);
}

/** Where a problem shows: an error where it first arose, any other at its line's command in the last frame. */
export function placeOfProblem(outline: Outline, steps: Step[], problem: Problem, state: PlaygroundState): Fault {
  const { id } = problem;
  const line = lineOfProblem(problem, state);
  const fault = outline.faults.find((each) => each.id === id && each.line === line);
  const section = fault?.section ?? restingSection(outline);
  const own = outline.sections[section];
  if (fault) return { ...fault, step: fault.step ?? (hasSteps(own) ? own.end - 1 : undefined) };
  const step = stepOfLine(steps, line, own?.start ?? 0);
  return { id, line, step, section: step === undefined ? section : sectionAt(outline, step) };
}

/** Keeps a step chosen while the inspector is open: the one asked for, or after an edit the one that it stood at. */
export function useChosenStep(connection: Connection | undefined, outline: Outline | undefined) {
  const { store, actions } = usePlaygroundContext();
  const request = usePlaygroundState((state) => state.inspecting);
  const step = usePlaygroundState(stepIndex);
  const last = useRef<{ timeline: Timeline; section: Section; step: number; request: unknown }>(undefined);
  useEffect(() => {
    if (!request) last.current = undefined;
    if (!request || !connection || !outline) return;
    const { timeline } = connection;
    const { steps } = timeline;
    const resting = outline.sections[restingSection(outline)];
    if (!resting) return;
    const before = last.current;
    const isNew = before?.request !== request;
    let wanted = step;
    if (before && before.timeline !== timeline) {
      const section = outline.sections.find((each) => each.title === before.section.title && hasSteps(each)) ?? resting;
      wanted = counterpart(before.timeline.steps, before.section, before.step, steps, section);
    }
    const place = isNew && request.problem && placeOfProblem(outline, steps, request.problem, store.get());
    if (place) wanted = place.step ?? wanted;
    wanted ??= lastDraw(steps, resting.start, resting.end);
    last.current = {
      timeline,
      section: outline.sections[sectionAt(outline, wanted)] ?? resting,
      step: wanted,
      request,
    };
    if (wanted !== step) store.set({ step: wanted });
    if (place || !before) actions.revealLine(place ? place.line : steps[wanted].line, { focus: false });
  }, [request, connection, outline, step, store, actions]);
}

/** The scene that each run came with. */
const ownScenes = new WeakMap<Timeline, Scene>();

/** Puts the scene of a section into the picture, where picking and tracing then work as on any other. Returns why it cannot. */
export function useSceneOf(
  connection: Connection | undefined,
  outline: Outline | undefined,
  section: number | undefined,
) {
  const { store } = usePlaygroundContext();
  const timeline = usePlaygroundState((state) => state.pictured?.timeline);
  const {
    value: scene,
    refusal,
    isStale,
  } = useAnswer(connection, "scene", section === undefined ? undefined : [section]);
  useEffect(() => {
    const { pictured, traced } = store.get();
    if (!pictured || !timeline || pictured.timeline !== timeline) return;
    if (!ownScenes.has(timeline)) ownScenes.set(timeline, pictured.scene);
    const wanted = section === undefined ? ownScenes.get(timeline) : isStale ? undefined : scene;
    if (!wanted || wanted === pictured.scene) return;
    const shown = outline && (section ?? restingSection(outline));
    const isLeft = traced && outline && sectionAt(outline, traced.step) !== shown;
    store.set({ pictured: { ...pictured, scene: wanted }, traced: isLeft ? undefined : traced });
  }, [store, timeline, outline, section, scene, isStale]);
  return isStale ? undefined : refusal;
}
