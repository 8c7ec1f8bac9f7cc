"use client";

import { type CSSProperties, type ReactNode, useMemo, useRef, useState } from "react";
import { plural } from "../../engine/explain/wording";
import { EMPTY_SCENE, type Scene } from "../../engine/gpu/geometry/scene";
import { tally } from "../../engine/gpu/geometry/tally";
import { Controls } from "./Controls";
import { Details } from "./Details";
import { Enlarge } from "./Enlarge";
import { Highlight } from "./Highlight";
import { LineLink, SourceContext } from "./LineLink";
import { Overlay } from "./Overlay";
import { PickSurface } from "./PickSurface";
import styles from "./Picture.module.css";
import { SideView } from "./SideView";
import { describeDraws, summarize } from "./summary";
import { Thumbnail } from "./Thumbnail";
import { usePainting } from "./usePainting";
import { usePick } from "./usePick";
import { useWidth } from "./useWidth";
import type { PictureView } from "./view";

interface PictureProps {
  /** Absent before the first result. */
  scene?: Scene;
  /** The last step of the timeline to show; without it, all. */
  step?: number;
  view: PictureView;
  onViewChange(view: PictureView): void;
  /** The scene is that of an earlier text. */
  dimmed?: boolean;
  invalidDraws?: number;
  /** For embeds: the picture gets as much room as it can. */
  compact?: boolean;
  /** The project's files, by which lines are named. */
  paths?: readonly string[];
  onRevealLine?(line: number): void;
  /** Called once each new scene or step is shown, with or without WebGL. */
  onDrawn?(scene: Scene): void;
  /** A new scene comes for each frame, so nothing is picked or announced. */
  playing?: boolean;
  /** Comes first among the controls. */
  controls?: ReactNode;
  /** Lies over the canvas and its overlays. */
  cover?: ReactNode;
  /** Shown under the controls. */
  children?: ReactNode;
}

const NOTICES = {
  missing: "WebGL 2 is not available, so the picture is painted without it and there is no side view.",
  lost: "The WebGL context was lost. The picture is painted without it until it returns.",
};

export function Picture(props: PictureProps) {
  const { scene = EMPTY_SCENE, step, view, onViewChange, paths, dimmed, playing, invalidDraws = 0 } = props;
  const frame = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const size = useWidth(frame);
  const unit = scene.width / size;
  const { status, problem, painter, onDrawn, download } = usePainting(host, props.scene, step, props.onDrawn, playing);
  const notice = status.state === "missing" || status.state === "lost" ? NOTICES[status.state] : undefined;
  const pick = usePick(playing ? EMPTY_SCENE : scene, step);
  const [enlarged, setEnlarged] = useState(false);
  const counts = useMemo(() => tally(scene, step), [scene, step]);
  const summary = summarize(counts);
  const description = useMemo(() => describeDraws(scene, step, paths), [scene, step, paths]);
  const side = status.state === "missing" ? undefined : view.side;
  const picked = !side && !playing && (pick.facts || pick.probe);

  const closeDetails = () => {
    // Focusing picks the first primitive only while nothing is picked, so it comes first.
    frame.current?.querySelector<HTMLElement>("[role=slider]")?.focus();
    pick.close();
  };

  return (
    <SourceContext value={{ paths, reveal: props.onRevealLine }}>
      <div
        className={styles.picture}
        data-compact={props.compact}
        data-enlarged={enlarged}
        style={{ "--aspect": scene.width / scene.height } as CSSProperties}
      >
        <div className={styles.stage} data-stage>
          <div ref={frame} className={styles.frame} data-dimmed={dimmed}>
            <Enlarge enlarged={enlarged} onChange={setEnlarged} />
            {side && (
              <SideView
                scene={scene}
                step={step}
                orbit={side}
                size={size}
                onOrbit={(orbit) => onViewChange({ ...view, side: orbit })}
              />
            )}
            <div className={side ? styles.inset : styles.canvas}>
              <div
                ref={host}
                className={styles.canvas}
                role="img"
                aria-label={`${summary}. ${description}`}
                hidden={notice !== undefined}
                data-painter={painter}
              />
              {notice && (
                <Thumbnail
                  key={props.scene ? "scene" : "none"}
                  scene={scene}
                  step={step}
                  label={`${summary}. ${description}`}
                  onDrawn={onDrawn}
                />
              )}
            </div>
            {!side && (
              <Overlay
                scene={scene}
                step={step}
                culled={view.culled}
                provoking={view.provoking}
                numbers={view.numbers}
                unit={unit}
              />
            )}
            {!side && !playing && (
              <>
                <Highlight facts={pick.facts} pixel={pick.probe?.pixel} picture={scene} unit={unit} />
                <PickSurface scene={scene} pick={pick} unit={unit} />
              </>
            )}
            {props.cover}
            {invalidDraws > 0 && counts.draws === 0 && !side && (
              <p className={styles.void}>
                <b>Nothing is drawn</b>
                {invalidDraws === 1 ? "The only draw" : "Every draw"} breaks a rule, or rests on a call that does. The
                errors say which.
              </p>
            )}
            {problem && (
              <p className={styles.void} role="alert">
                <b>The picture cannot be finished</b>
                {problem.id}: a fragment shader's loop does not end for some pixels. See{" "}
                <LineLink line={problem.span.line} />.
              </p>
            )}
            {dimmed && scene !== EMPTY_SCENE && <span className={styles.stale}>Last picture that ran</span>}
          </div>
        </div>
        <div className={styles.column}>
          <div className={styles.caption}>
            <div role="status" aria-live={playing ? "off" : undefined}>
              <p className={styles.summary}>{props.scene ? summary : "Running…"}</p>
              {invalidDraws > 0 && (
                <p className={styles.invalid}>
                  {plural(invalidDraws, "invalid draw")} {invalidDraws === 1 ? "is" : "are"} left out. On a real device
                  the behavior is undefined.
                </p>
              )}
              {scene.shown === "drawn" && (
                <p className={styles.notice}>
                  Nothing was presented. This is the image that the program drew into last.
                </p>
              )}
              {notice && <p className={styles.notice}>{notice}</p>}
            </div>
            <Controls
              view={{ ...view, side }}
              hasSideView={status.state !== "missing"}
              onViewChange={onViewChange}
              onDownload={download}
            >
              {props.controls}
            </Controls>
          </div>
          <div className={styles.below}>
            {picked && (
              <div className={styles.card}>
                <Details scene={scene} pick={pick} onClose={closeDetails} />
              </div>
            )}
            <div className={styles.extras}>{props.children}</div>
          </div>
        </div>
      </div>
    </SourceContext>
  );
}
