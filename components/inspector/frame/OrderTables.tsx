// Barriers, and a render pass with its attachments and dependencies.
import type { BarrierFacts, PassFacts, PlaneChoice } from "@/engine/inspect/facts";
import { Button } from "../../ui/Button";
import { Text } from "./Text";
import styles from "./views.module.css";

function Pair({ name, values, words = ["from", "to"] }: { name: string; values?: [string, string]; words?: string[] }) {
  return (
    values && (
      <>
        <dt>{name}</dt>
        <dd className={styles.pair}>
          {words[0]} <code>{values[0]}</code> {words[1]} <code>{values[1]}</code>
        </dd>
      </>
    )
  );
}

export function Barriers({ noun, barriers }: { noun: string; barriers: BarrierFacts[] }) {
  return Array.from(barriers.entries(), ([number, { text, stages, accesses, layouts }]) => (
    <div key={number} className={styles.card}>
      <h3>
        {noun}: <Text text={text} />
      </h3>
      <dl>
        <Pair name="Stages" values={stages} />
        <Pair name="Accesses" values={accesses} />
        <Pair name="Layout" values={layouts} />
      </dl>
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
      {Array.from(attachments.entries(), ([number, attachment]) => (
        <div key={number} className={styles.card}>
          <h3>
            <span>
              Attachment: <Text text={attachment.text} />
            </span>
            <Button size="small" onClick={() => onShow(attachment.plane)}>
              See the image
            </Button>
          </h3>
          <dl>
            <Pair name="Operations" values={attachment.operations} words={["load", "and store"]} />
            <Pair name="Layout" values={attachment.layouts} words={["initial", "and final"]} />
          </dl>
        </div>
      ))}
      <Barriers noun="Dependency" barriers={dependencies ?? []} />
    </>
  );
}
