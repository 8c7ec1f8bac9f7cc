import { EMPTY_SCENE } from "@/engine/gpu/geometry/scene";
import { Inspector } from "../inspector/Inspector";
import { Picture } from "../picture/Picture";
import { usePlaygroundContext, usePlaygroundState } from "./context";
import { isPictureStale, stepIndex } from "./selectors";

export function PicturePane() {
  const { store, actions } = usePlaygroundContext();
  const pictured = usePlaygroundState((state) => state.pictured);
  const stale = usePlaygroundState(isPictureStale);
  const step = usePlaygroundState(stepIndex);
  const view = usePlaygroundState((state) => state.view);
  return (
    <Picture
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
      <Inspector />
    </Picture>
  );
}
