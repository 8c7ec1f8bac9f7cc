import { Minimize, Pause, Play } from "lucide-react";
import { useEffect, useId, useRef, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../context";
import { isFull, leaveFullScreen, stageOf } from "./fullScreen";
import { listen } from "./listen";
import type { Playback } from "./Playback";
import styles from "./play.module.css";
import { TouchKeys } from "./TouchKeys";

/** Takes the keys and the pointer for the program's window. */
function Surface({ playback }: { playback: Playback }) {
  const { store } = usePlaygroundContext();
  const cursor = usePlaygroundState(({ play }) => play?.manners?.cursor);
  const captures = usePlaygroundState(({ play }) => play?.manners?.capturesCursor);
  const title = usePlaygroundState(({ pictured }) => pictured?.window?.title);
  const surface = useRef<HTMLDivElement>(null);
  const hint = useId();

  useEffect(() => {
    const element = surface.current;
    if (!element) return;
    const window = () => {
      const { pictured, play } = store.get();
      return { width: 1, height: 1, ...pictured?.window, capturesCursor: play?.manners?.capturesCursor ?? false };
    };
    const stop = listen(element, { send: (event) => playback.send(event), window });
    const bar = element.closest("[data-enlarged]")?.querySelector<HTMLElement>("[data-play] button");
    // Whoever clicked Play can use the keys at once. A keyboard stays on the button, to pause with.
    if (bar?.matches(":focus:not(:focus-visible)")) element.focus({ preventScroll: true });
    return () => {
      stop();
      // What is held now would never be let go, and the focus would be lost with the surface.
      playback.send({ kind: "focus", focused: false });
      if (document.activeElement === document.body) bar?.focus({ preventScroll: true });
    };
  }, [playback, store]);

  useEffect(() => {
    if (!captures && document.pointerLockElement === surface.current) document.exitPointerLock();
  }, [captures]);

  return (
    <>
      <div
        ref={surface}
        className={styles.surface}
        style={{ cursor }}
        role="application"
        aria-label={`The program's window${title ? `, ${title}` : ""}`}
        aria-describedby={hint}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the program's keys
        tabIndex={0}
      />
      <p id={hint} className={styles.hint}>
        Keys go to the program. Tab leaves{captures ? ", and Esc frees the pointer" : ""}.
      </p>
    </>
  );
}

/** While the picture has the screen, a window that can be resized is as large. */
function useFullScreen(playback: Playback) {
  const { store } = usePlaygroundContext();
  const anchor = useRef<HTMLDivElement>(null);
  const [full, setFull] = useState(false);
  useEffect(() => {
    const stage = stageOf(anchor.current);
    if (!stage) return;
    let before: { width: number; height: number } | undefined;
    const fill = new ResizeObserver(() => playback.resize(stage.clientWidth, stage.clientHeight));
    const onChange = () => {
      setFull(isFull(stage));
      if (isFull(stage)) {
        before = store.get().pictured?.window;
        fill.observe(stage);
        (stage.querySelector<HTMLElement>("[role=application]") ?? anchor.current)?.focus();
      } else {
        fill.disconnect();
        if (before) playback.resize(before.width, before.height);
      }
    };
    // What the focus goes to must be in sight.
    const onFocus = ({ target }: FocusEvent) =>
      target instanceof Node && !stage.contains(target) && leaveFullScreen(stage);
    stage.addEventListener("fullscreenchange", onChange);
    document.addEventListener("focusin", onFocus);
    return () => {
      stage.removeEventListener("fullscreenchange", onChange);
      document.removeEventListener("focusin", onFocus);
      fill.disconnect();
      leaveFullScreen(stage);
    };
  }, [playback, store]);
  return { anchor, full };
}

/** What lies over the picture in Play. */
export function Cover({ playback }: { playback: Playback }) {
  const playing = usePlaygroundState(({ play }) => play?.status === "playing");
  const hasWindow = usePlaygroundState(({ play }) => play?.manners !== undefined);
  const inSideView = usePlaygroundState(({ view }) => view.side !== undefined);
  const { anchor, full } = useFullScreen(playback);
  const Icon = playing ? Pause : Play;
  return (
    <div ref={anchor} className={styles.cover} tabIndex={-1}>
      {playing && hasWindow && !inSideView && <Surface playback={playback} />}
      {full && (
        <div className={styles.floating}>
          {playing && hasWindow && <TouchKeys playback={playback} />}
          <button
            type="button"
            aria-label={playing ? "Pause" : "Play"}
            onClick={() => (playing ? playback.pause() : playback.play())}
          >
            <Icon size={16} fill="currentColor" />
          </button>
          <button
            type="button"
            aria-label="Leave full screen"
            onClick={({ currentTarget }) => {
              const stage = stageOf(currentTarget);
              if (stage) leaveFullScreen(stage);
            }}
          >
            <Minimize size={16} />
          </button>
        </div>
      )}
    </div>
  );
}
