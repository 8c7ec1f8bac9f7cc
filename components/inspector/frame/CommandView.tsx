// The views of one command, under a head that says which.
import type { PlaneChoice } from "@/engine/inspect/facts";
import { usePlaygroundContext } from "../../playground/context";
import { CommandData } from "./CommandData";
import { type Connection, useAnswer } from "./connection";
import { ImagesView } from "./ImagesView";
import { Text } from "./Text";
import { VerticesView } from "./VerticesView";
import styles from "./views.module.css";

interface CommandViewProps {
  connection: Connection;
  step: number;
  view: "images" | "data" | "vertices";
  /** The image that the reader has chosen, if any. */
  chosen?: PlaneChoice;
  onChoose(plane?: PlaneChoice): void;
}

export function CommandView({ connection, step, view, chosen, onChoose }: CommandViewProps) {
  const { store } = usePlaygroundContext();
  const { value: facts, refusal, from, isStale } = useAnswer(connection, "step", [step]);
  if (!facts || !from) return refusal ? <p className={styles.note}>{refusal}</p> : <div aria-busy />;

  const { command, line, helper } = from.timeline.steps[facts.step];
  const show = (plane: PlaneChoice) => {
    onChoose(plane);
    store.set({ inspecting: { view: "images" } });
  };

  return (
    <div className={styles.view} aria-busy={isStale}>
      <p className={styles.command}>
        {view === "images" ? "After " : ""}
        <code>{command}</code>
        {helper && (
          <>
            {" in "}
            <code>{helper}</code>
          </>
        )}{" "}
        <Text text={`on line ${line}`} />
        {facts.callers.length > 0 && <Text text={`, called from line ${facts.callers[0]}`} />}
      </p>
      {facts.problems.map(({ id, text }) => (
        <p key={id} className={styles.fault}>
          <b>{id}</b> <Text text={text} />
        </p>
      ))}
      {view === "images" && <ImagesView connection={from} facts={facts} chosen={chosen} onChoose={onChoose} />}
      {view === "data" && <CommandData connection={from} facts={facts} onShow={show} />}
      {view === "vertices" && <VerticesView connection={from} facts={facts} />}
    </div>
  );
}
