// What a command reads: for a draw or a dispatch its descriptors and push constants, for others their operands.
import { type ReactNode, useMemo, useState } from "react";
import { display, wantsStretching } from "@/engine/inspect/display";
import type { DescriptorFacts, PlaneChoice, PushFacts, StepFacts } from "@/engine/inspect/facts";
import { LineLink } from "../../editor/Message";
import { TraceButton } from "../../picture/TraceButton";
import { BlockTable } from "./BlockTable";
import { type Connection, useAnswer } from "./connection";
import { NumberField } from "./fields";
import { PAINT_DELAY_MS } from "./ImagesView";
import { NextDraw } from "./NextDraw";
import { Barriers, Pass } from "./OrderTables";
import { PlaneCanvas } from "./PlaneViewer";
import { Facts, Text } from "./Text";
import styles from "./views.module.css";

/** Beyond these, an image's small picture is left out. */
const MAX_THUMBNAILS = 8;

interface ThumbnailProps {
  connection: Connection;
  step: number;
  plane: PlaneChoice;
}

function Thumbnail({ connection, step, plane }: ThumbnailProps) {
  const { value, isStale } = useAnswer(connection, "plane", [step, plane], PAINT_DELAY_MS);
  const rgba = useMemo(() => value && display(value, { sample: 0, stretched: wantsStretching(value) }).rgba, [value]);
  return <span aria-busy={isStale}>{value && rgba && <PlaneCanvas plane={value} rgba={rgba} />}</span>;
}

interface CardProps {
  place: string;
  facts: DescriptorFacts | PushFacts;
  children?: ReactNode;
}

function Card({ place, facts, children }: CardProps) {
  const { name, declaredOn, stages, fault, block } = facts;
  return (
    <div className={styles.card} data-faulty={fault !== undefined}>
      <h3>
        <span>
          {name && (
            <code className={styles.name}>{declaredOn ? <LineLink line={declaredOn}>{name}</LineLink> : name}</code>
          )}{" "}
          {place}
        </span>
        <span className={styles.muted}>
          {"type" in facts && `${facts.type}, `}
          {stages.length ? `${stages.join(" and ")} shader` : "used by no shader"}
        </span>
      </h3>
      {fault && (
        <p className={styles.wrong}>
          <Text text={fault} />
        </p>
      )}
      <div className={styles.beside}>
        <Facts facts={facts.facts} />
        {children}
      </div>
      {block && <BlockTable name={name ?? place} block={block} />}
    </div>
  );
}

function Invocations({ step, dispatch: { groups, size } }: Required<Pick<StepFacts, "step" | "dispatch">>) {
  const [wanted, setWanted] = useState([0, 0, 0]);
  const counts = groups.map((count, axis) => count * size[axis]);
  const [x, y, z] = wanted.map((each, axis) => Math.min(each, counts[axis] - 1));
  return (
    <div className={styles.toolbar}>
      <span>
        {groups.join(" × ")} workgroups of {size.join(" × ")}: {counts.reduce((a, b) => a * b).toLocaleString("en")}{" "}
        invocations.
      </span>
      {!counts.includes(0) && (
        <>
          {[x, y, z].map(
            (value, axis) =>
              counts[axis] > 1 && (
                <NumberField
                  key={"xyz"[axis]}
                  label={"xyz"[axis]}
                  value={value}
                  max={counts[axis] - 1}
                  onChange={(changed) => setWanted(wanted.with(axis, changed))}
                />
              ),
          )}
          <TraceButton request={{ kind: "invocation", step, id: [x, y, z] }}>Trace this invocation</TraceButton>
        </>
      )}
    </div>
  );
}

interface CommandDataProps {
  connection: Connection;
  facts: StepFacts;
  onShow(plane: PlaneChoice): void;
}

export function CommandData({ connection, facts, onShow }: CommandDataProps) {
  const { step, shaders, descriptors, pushes, accesses, barriers, pass, dispatch, draws } = facts;
  const { command, summary } = connection.timeline.steps[step];
  const isPassCommand = /Render(Pass|ing)|Subpass/.test(command) && !command.includes("Conditional");
  const pictured = descriptors.filter(({ plane }) => plane).slice(0, MAX_THUMBNAILS);
  const sources = shaders?.flatMap(({ stage, line }) => (line ? `{the ${stage} shader@${line}}` : []));
  return (
    <>
      {sources && sources.length > 0 && (
        <p className={styles.note}>
          <Text text={`Bound: ${sources.join(" and ")}.`} />
        </p>
      )}
      {shaders && !dispatch && draws.length === 0 && (
        <p className={styles.note}>This command did not run, so its buffers were not read.</p>
      )}
      {dispatch && <Invocations step={step} dispatch={dispatch} />}
      {accesses.map((text) => (
        <p key={text} className={styles.note}>
          <Text text={text} />
        </p>
      ))}
      {descriptors
        .toSorted((a, b) => Number(!a.fault) - Number(!b.fault))
        .map((descriptor) => {
          const { place, plane } = descriptor;
          return (
            <Card key={place} place={place} facts={descriptor}>
              {plane && (
                <button type="button" className={styles.thumbnail} onClick={() => onShow(plane)}>
                  {pictured.includes(descriptor) && <Thumbnail connection={connection} step={step} plane={plane} />}
                  See the image
                </button>
              )}
            </Card>
          );
        })}
      {pushes.map((push) => (
        <Card key={`${push.name} ${push.stages} ${push.declaredOn}`} place="push constants" facts={push} />
      ))}
      {shaders && descriptors.length + pushes.length === 0 && (
        <p className={styles.note}>It has no descriptors and no push constants.</p>
      )}
      <Barriers noun="Barrier" barriers={barriers} />
      {pass && isPassCommand && <Pass pass={pass} onShow={onShow} />}
      {!shaders && !isPassCommand && accesses.length + barriers.length === 0 && (
        <>
          {summary && (
            <p className={styles.note}>
              Its arguments: <code>{summary}</code>
            </p>
          )}
          <NextDraw steps={connection.timeline.steps} step={step} pattern={/^vkCmd(Draw|Dispatch)/}>
            Descriptors and push constants are shown at the draw or dispatch that reads them.
          </NextDraw>
        </>
      )}
    </>
  );
}
