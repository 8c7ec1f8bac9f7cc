import { Fullscreen, RotateCcw, Square, StepForward } from "lucide-react";
import { type ComponentProps, useState } from "react";
import { Button } from "../../ui/Button";
import { usePlaygroundState } from "../context";
import { enterFullScreen, stageOf } from "./fullScreen";
import type { Playback } from "./Playback";
import styles from "./play.module.css";
import { TouchKeys } from "./TouchKeys";

const SIZES = ["320 × 240", "640 × 360", "400 × 400", "360 × 640", "1280 × 720"];

const Tool = ({ label, ...rest }: { label: string } & ComponentProps<typeof Button>) => (
  <Button size="small" variant="quiet" square aria-label={label} title={label} {...rest} />
);

function WindowSize({ playback }: { playback: Playback }) {
  const size = usePlaygroundState(({ pictured }) => `${pictured?.window?.width} × ${pictured?.window?.height}`);
  const [first] = useState(size);
  function resize(chosen: string) {
    const [width, height] = chosen.split(" × ").map(Number);
    playback.resize(width, height);
  }
  return (
    <select
      className={styles.size}
      aria-label="Window size"
      title="Resize the window"
      value={size}
      onChange={({ currentTarget }) => resize(currentTarget.value)}
    >
      {[...new Set([first, ...SIZES, size])].map((each) => (
        <option key={each}>{each}</option>
      ))}
    </select>
  );
}

function Clock() {
  const play = usePlaygroundState((state) => state.play);
  if (!play) return null;
  return (
    <span className={styles.clock} data-frame={play.frame}>
      {play.status === "ended" ? "Ended after frame" : "Frame"} {play.frame.toLocaleString("en-US")} ·{" "}
      {play.seconds.toFixed(play.status === "playing" ? 1 : 2)} s
    </span>
  );
}

/** What stands beside the Play button once it has been pressed. */
export function PlayBar({ playback }: { playback: Playback }) {
  const status = usePlaygroundState(({ play }) => play?.status);
  const resizable = usePlaygroundState(({ play }) => play?.manners?.resizable);
  const hasWindow = usePlaygroundState(({ play }) => play?.manners !== undefined);
  return (
    <>
      <Tool label="One frame on" disabled={status === "ended"} onClick={() => playback.step()}>
        <StepForward size={14} />
      </Tool>
      <Tool label="Restart" onClick={() => playback.restart()}>
        <RotateCcw size={14} />
      </Tool>
      <Tool
        label="Stop"
        onClick={({ currentTarget }) => {
          // This button is about to go.
          currentTarget.parentElement?.querySelector("button")?.focus();
          playback.stop();
        }}
      >
        <Square size={13} />
      </Tool>
      <Tool
        label="Full screen"
        onClick={({ currentTarget }) => {
          const stage = stageOf(currentTarget);
          if (stage) enterFullScreen(stage);
        }}
      >
        <Fullscreen size={15} />
      </Tool>
      {resizable && status !== "ended" && <WindowSize playback={playback} />}
      <Clock />
      <span className="visually-hidden" role="status">
        {status === "ended" && "The program has ended."}
      </span>
      {hasWindow && status === "playing" && <TouchKeys playback={playback} />}
    </>
  );
}
