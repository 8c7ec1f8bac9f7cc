import { useState } from "react";
import { spellNumber } from "@/engine/inspect/blocks";
import type { DrawFacts, StepFacts, VertexColumn } from "@/engine/inspect/facts";
import { LineLink } from "../../editor/Message";
import { TraceButton } from "../../picture/TraceButton";
import { Button } from "../../ui/Button";
import { NumberGrid } from "./BlockTable";
import { type Connection, useAnswer } from "./connection";
import { NumberField, Pager, Scroller } from "./fields";
import { NextDraw } from "./NextDraw";
import { Facts, Text } from "./Text";
import styles from "./views.module.css";

const PAGE = 24;

function Heads({ columns }: { columns: VertexColumn[] }) {
  return columns.map(({ name, type, line, text }) => (
    <th key={`${name} ${text}`} scope="col" className={styles.column}>
      <code>
        <span className={styles.type}>{type}</span> {line ? <LineLink line={line}>{name}</LineLink> : name}
      </code>
      <small>{text}</small>
    </th>
  ));
}

interface TableProps {
  connection: Connection;
  step: number;
  draws: DrawFacts[];
}

function Table({ connection, step, draws }: TableProps) {
  const [wanted, setWanted] = useState({ draw: 0, instance: 0, from: 0 });
  const [shown, setShown] = useState({ in: true, out: true });
  const index = Math.min(wanted.draw, draws.length - 1);
  const { count, indexed, firstInstance, instanceCount, drawIndex, fault } = draws[index];
  const lastInstance = firstInstance + instanceCount - 1;
  const instance = Math.max(firstInstance, Math.min(wanted.instance, lastInstance));
  const from = wanted.from < count ? wanted.from : 0;
  const { value: page, refusal, isStale } = useAnswer(connection, "vertices", [step, index, instance, from, PAGE]);
  const nothing =
    fault ?? (count === 0 ? "It has no vertices." : instanceCount === 0 ? "It has no instances." : refusal);
  const inputs = (shown.in && page?.inputs) || [];
  const outputs = (shown.out && page?.outputs) || [];
  const widths = new Map<VertexColumn, number>();
  for (const side of ["inputs", "outputs"] as const)
    for (const [at, column] of page?.[side].entries() ?? []) {
      const values = page?.rows.flatMap((row) => row[side][at] ?? []) ?? [];
      widths.set(column, Math.max(2, ...values.map((value) => spellNumber(value).length)));
    }

  return (
    <>
      <div className={styles.toolbar}>
        <Button size="small" aria-pressed={shown.in} onClick={() => setShown({ in: !shown.in, out: true })}>
          Going in
        </Button>
        <Button size="small" aria-pressed={shown.out} onClick={() => setShown({ in: true, out: !shown.out })}>
          Coming out
        </Button>
        {draws.length > 1 && (
          <NumberField
            label="Draw"
            value={index}
            max={draws.length - 1}
            onChange={(draw) => setWanted({ ...wanted, draw })}
          />
        )}
        {instanceCount > 1 && (
          <NumberField
            label="Instance"
            value={instance}
            min={firstInstance}
            max={lastInstance}
            onChange={(changed) => setWanted({ ...wanted, instance: changed })}
          />
        )}
        <Pager
          noun={indexed ? "indices" : "vertices"}
          from={from}
          size={PAGE}
          count={count}
          onChange={(changed) => setWanted({ ...wanted, from: changed })}
        />
      </div>
      {nothing ? (
        <p className={styles.note}>
          <Text text={nothing} />
        </p>
      ) : (
        <Scroller label="Vertices">
          <table className={`${styles.table} ${styles.vertices}`} aria-busy={isStale}>
            <thead>
              <tr>
                <td colSpan={indexed ? 2 : 1} />
                {inputs.length > 0 && (
                  <th scope="colgroup" colSpan={inputs.length}>
                    Going in
                  </th>
                )}
                {outputs.length > 0 && (
                  <th scope="colgroup" colSpan={outputs.length + 1}>
                    Coming out
                  </th>
                )}
              </tr>
              <tr>
                {indexed && <th scope="col">#</th>}
                <th scope="col" className={styles.column}>
                  Trace
                </th>
                <Heads columns={inputs} />
                <Heads columns={outputs.slice(0, 1)} />
                {outputs.length > 0 && <th scope="col">In the framebuffer</th>}
                <Heads columns={outputs.slice(1)} />
              </tr>
            </thead>
            <tbody>
              {page?.rows.map(({ element, index: vertexIndex, fate, isLost, ...values }) => {
                const cells = (columns: VertexColumn[], all: (number[] | undefined)[]) =>
                  columns.map(({ name, text }, at) => (
                    <td key={`${name} ${text}`}>
                      {vertexIndex !== undefined && (
                        <NumberGrid rows={[all[at] ?? [undefined]]} width={widths.get(columns[at])} />
                      )}
                    </td>
                  ));
                return (
                  <tr key={element}>
                    {indexed && <td className={styles.muted}>{element}</td>}
                    <th scope="row">
                      {vertexIndex === undefined ? (
                        "restart"
                      ) : (
                        <TraceButton
                          request={{ kind: "vertex", step, vertexIndex, instance, drawIndex }}
                          label={`Trace vertex ${vertexIndex}`}
                        >
                          {vertexIndex}
                        </TraceButton>
                      )}
                    </th>
                    {cells(inputs, values.inputs)}
                    {cells(outputs.slice(0, 1), values.outputs)}
                    {outputs.length > 0 && <td className={isLost ? styles.lost : undefined}>{fate}</td>}
                    {cells(outputs.slice(1), values.outputs.slice(1))}
                  </tr>
                );
              })}
            </tbody>
          </table>
        </Scroller>
      )}
    </>
  );
}

export function VerticesView({
  connection,
  facts: { step, inputs, draws },
}: {
  connection: Connection;
  facts: StepFacts;
}) {
  const { steps } = connection.timeline;
  if (!steps[step].command.startsWith("vkCmdDraw"))
    return (
      <NextDraw steps={steps} step={step} pattern={/^vkCmdDraw/}>
        Only a draw has vertices.
      </NextDraw>
    );
  return (
    <>
      <Facts facts={inputs} />
      {draws.length > 0 ? (
        <Table connection={connection} step={step} draws={draws} />
      ) : (
        <p className={styles.note}>This draw did not run, so it has read no vertices.</p>
      )}
    </>
  );
}
