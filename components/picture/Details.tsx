import { ChevronLeft, ChevronRight, X } from "lucide-react";
import type { Scene } from "../../engine/gpu/geometry/scene";
import { Button } from "../ui/Button";
import styles from "./Details.module.css";
import { titleOf } from "./explain";
import { LineLink } from "./LineLink";
import { PixelDetails } from "./PixelDetails";
import { PrimitiveDetails } from "./PrimitiveDetails";
import type { Pick } from "./usePick";

const QUIET = { variant: "quiet", size: "small", square: true } as const;

/** The card that tells of the picked primitive and pixel. */
export function Details({ scene, pick, onClose }: { scene: Scene; pick: Pick; onClose(): void }) {
  const { facts, probe } = pick;
  return (
    <section
      className={styles.details}
      aria-label="Picked primitive"
      data-pinned={pick.pinned}
      onKeyDown={(event) => event.key === "Escape" && onClose()}
    >
      <header>
        {facts ? (
          <p>
            <b>{titleOf(facts.kind, facts.number)}</b>
            {facts.draw.instanceCount > 1 &&
              ` of ${facts.draw.repeats > 1 ? "every instance" : `instance ${facts.instance}`}`}
            , from <LineLink line={facts.draw.span.line} />
          </p>
        ) : (
          <p>Nothing here</p>
        )}
        {pick.pinned ? (
          <>
            <Button
              {...QUIET}
              aria-label="Previous primitive"
              disabled={pick.count === 0}
              onClick={() => pick.choose((facts?.primitive ?? 0) - 1)}
            >
              <ChevronLeft size={16} />
            </Button>
            <Button
              {...QUIET}
              aria-label="Next primitive"
              disabled={pick.count === 0}
              onClick={() => pick.choose((facts?.primitive ?? -1) + 1)}
            >
              <ChevronRight size={16} />
            </Button>
            <Button {...QUIET} aria-label="Close details" onClick={onClose}>
              <X size={16} />
            </Button>
          </>
        ) : (
          <small>Click or press Enter to keep it</small>
        )}
      </header>
      {probe && <PixelDetails scene={scene} probe={probe} chosen={facts?.primitive} onChoose={pick.choose} />}
      {facts && <PrimitiveDetails facts={facts} />}
    </section>
  );
}
