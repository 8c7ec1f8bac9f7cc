// Barriers, and a render pass with its attachments and dependencies.
import type { BarrierFacts, Fact, PassFacts, PlaneChoice } from "@/engine/inspect/facts";
import { Button } from "../../ui/Button";
import { Facts, Text } from "./Text";
import styles from "./views.module.css";

const pair = (label: string, values?: [string, string], [first, second] = ["from", "to"]): Fact[] =>
  values ? [[label, `${first} \`${values[0]}\` ${second} \`${values[1]}\``]] : [];

export function Barriers({ noun, barriers }: { noun: string; barriers: BarrierFacts[] }) {
  return Array.from(barriers.entries(), ([number, { text, stages, accesses, layouts }]) => (
    <div key={number} className={styles.card}>
      <h3>
        <span>
          {noun}: <Text text={text} />
        </span>
      </h3>
      <Facts facts={[...pair("Stages", stages), ...pair("Accesses", accesses), ...pair("Layout", layouts)]} />
    </div>
  ));
}

export function Pass({ pass, onShow }: { pass: PassFacts; onShow(plane: PlaneChoice): void }) {
  const { text, attachments, dependencies } = pass;
  return (
    <>
      <p className={styles.note}>
        <Text text={text} /> {dependencies?.length === 0 && "It has no subpass dependency."}
      </p>
      {Array.from(attachments.entries(), ([number, { text: name, plane, operations, layouts }]) => (
        <div key={number} className={styles.card}>
          <h3>
            <span>
              Attachment: <Text text={name} />
            </span>
            <Button size="small" onClick={() => onShow(plane)}>
              See the image
            </Button>
          </h3>
          <Facts
            facts={[
              ...pair("Operations", operations, ["load", "and store"]),
              ...pair("Layout", layouts, ["initial", "and final"]),
            ]}
          />
        </div>
      ))}
      <Barriers noun="Dependency" barriers={dependencies ?? []} />
    </>
  );
}
