// Where lavapipe departs from the specification. A picture is put down to a quirk only if the engine, made to
// imitate that quirk, then agrees with it. docs/working/conformance.md gives the reasons.

import type { DrawState, Faces } from "../../engine/gpu/drawState";
import type { Scene } from "../../engine/gpu/geometry/scene";
import { run } from "../../engine/run";

interface Quirk {
  name: string;
  imitate(text: string): Scene;
}

function withState(text: string, change: (state: DrawState) => Partial<DrawState>): Scene {
  const { scene } = run(text);
  const operations = scene.operations.map((each) =>
    each.kind === "draw" ? { ...each, state: { ...each.state, ...change(each.state) } } : each,
  );
  return { ...scene, operations };
}

const frontOnly = <T>({ front }: Faces<T>): Faces<T> => ({ front, back: front });

export const DRIVER_QUIRKS: Quirk[] = [
  { name: "lavapipe ignores the sample mask", imitate: (text) => withState(text, () => ({ sampleMask: 1 })) },
  {
    name: "lavapipe takes the front stencil state for wireframes and corner points",
    imitate: (text) =>
      withState(text, (state) =>
        state.polygonMode === "VK_POLYGON_MODE_FILL"
          ? {}
          : {
              stencilOp: frontOnly(state.stencilOp),
              stencilCompareMask: frontOnly(state.stencilCompareMask),
              stencilWriteMask: frontOnly(state.stencilWriteMask),
              stencilReference: frontOnly(state.stencilReference),
            },
      ),
  },
  {
    name: "lavapipe clips depth again after a bind",
    imitate: (text) =>
      run(text.replace(/^vkCmdBindShadersEXT\((\w+),.*/gm, "$& vkCmdSetDepthClampEnableEXT($1, VK_FALSE);")).scene,
  },
];
