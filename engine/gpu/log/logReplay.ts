// Runs the log's entries on the CPU, for what the program reads back and for what no painter does.
import { atOnce, OPERATIONS_PER_UNIT } from "../budget";
import { rasterize } from "../fragments/rasterizer";
import { buildGeometry } from "../geometry/buildGeometry";
import type { Store } from "../images/store";
import { copyWithBuffer } from "../images/transfers";
import { Replay } from "../replay";
import { boundRunner } from "../shading/bind";
import { withScratchBuffers } from "../shading/descriptors";
import type { Logged, LoggedDispatch, LoggedDraw, Stage } from "./entries";

const onScratch = ({ shader, bindings }: Stage): Stage => ({ shader, bindings: withScratchBuffers(shader, bindings) });

export function dispatch({ stage, groups }: LoggedDispatch, store: Store): void {
  const { budget } = store;
  const runner = boundRunner(stage.shader, stage.bindings, { store, textures: store.read });
  const invocations = [...groups, ...stage.shader.workgroupSize].reduce((product, count) => product * count);
  budget.spend(10 + invocations / 8);
  const finished = runner.dispatch(groups, (budget.limit - budget.spent) * OPERATIONS_PER_UNIT);
  budget.spend(finished ? runner.work / OPERATIONS_PER_UNIT : Infinity);
}

export function draw(entry: LoggedDraw, store: Store): void {
  const images = { store, textures: store.read };
  const { geometry, draws } = buildGeometry([entry], () => images);
  atOnce(rasterize(geometry, draws[0], images));
}

export class LogReplay extends Replay<Logged> {
  protected execute(entry: Logged, store: Store): Iterable<void> {
    switch (entry.kind) {
      case "clear":
        store.clear(entry);
        break;
      case "draw":
        draw(
          { ...entry, vertex: onScratch(entry.vertex), fragment: entry.fragment && onScratch(entry.fragment) },
          store,
        );
        break;
      case "dispatch":
        dispatch({ ...entry, stage: onScratch(entry.stage) }, store);
        break;
      case "bufferToImage":
        for (const plane of entry.writes) copyWithBuffer(entry, store.write(plane));
        break;
      case "readBack":
        break;
      default:
        store.transfer(entry, store.read);
    }
    return [];
  }
}
