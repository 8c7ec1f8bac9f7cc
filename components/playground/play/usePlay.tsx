import { Pause, Play } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "../../ui/Button";
import { usePlaygroundContext, usePlaygroundState } from "../context";
import { isPictureStale } from "../selectors";
import styles from "./button.module.css";
import type { Playback } from "./Playback";

type Loaded = typeof import("./loaded") & { playback: Playback };

/** What Play adds to the picture. All but its button is loaded by the first press of that. */
export function usePlay(): { playing: boolean; controls: ReactNode; cover: ReactNode } {
  const { store } = usePlaygroundContext();
  const playable = usePlaygroundState((state) => state.pictured?.playable);
  const status = usePlaygroundState((state) => state.play?.status);
  const unready = usePlaygroundState((state) => isPictureStale(state) && state.play?.status !== "playing");
  const [loaded, setLoaded] = useState<Loaded>();
  const [asked, setAsked] = useState(false);

  useEffect(() => {
    if (!asked) return;
    let detach: (() => void) | undefined;
    let wanted = true;
    import("./loaded").then(
      (module) => {
        if (!wanted) return;
        const playback = new module.Playback(store);
        detach = playback.attach();
        setLoaded({ ...module, playback });
        playback.play();
      },
      () => {
        setAsked(false);
        store.set({ notice: { tone: "error", message: "Play could not be downloaded. Check your connection." } });
      },
    );
    return () => {
      wanted = false;
      detach?.();
    };
  }, [asked, store]);

  const playing = status === "playing";
  const toggle = () => (loaded ? loaded.playback[playing ? "pause" : "play"]() : setAsked(true));
  const Icon = playing ? Pause : Play;
  return {
    playing,
    controls: playable && (
      <div className={styles.bar} data-play={status ?? "off"}>
        <Button size="small" variant="primary" className={styles.play} disabled={unready} onClick={toggle}>
          <Icon size={13} fill="currentColor" /> {playing ? "Pause" : "Play"}
        </Button>
        {loaded && status && <loaded.PlayBar playback={loaded.playback} />}
      </div>
    ),
    cover: loaded && status && <loaded.Cover playback={loaded.playback} />,
  };
}
