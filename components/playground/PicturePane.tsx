import { EMPTY_SCENE } from "@/engine/gpu/geometry/scene";
import { Inspector } from "../inspector/Inspector";
import { Picture } from "../picture/Picture";
import { usePlaygroundContext, usePlaygroundState } from "./context";
import { usePlay } from "./play/usePlay";
import { isPictureStale, stepIndex } from "./selectors";

/** One element, so that a played frame does not render it again. */
const inspector = <Inspector />;

export function PicturePane() {
  const { store, actions } = usePlaygroundContext();
  const pictured = usePlaygroundState((state) => state.pictured);
  const stale = usePlaygroundState(isPictureStale);
  const step = usePlaygroundState(stepIndex);
  const view = usePlaygroundState((state) => state.view);
  const play = usePlay();
  return (
    <Picture
      {...play}
      scene={pictured?.scene ?? (stale ? EMPTY_SCENE : undefined)}
      paths={pictured?.paths}
      step={step}
      view={view}
      dimmed={stale}
      compact={store.setup.pageKey === undefined}
      invalidDraws={pictured?.invalidDraws}
      onViewChange={(changed) => store.set({ view: changed })}
      onDrawn={(shownScene) => store.set({ shownScene })}
      onRevealLine={actions.revealLine}
    >
      {inspector}
    </Picture>
  );
}
