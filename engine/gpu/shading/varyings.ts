// What a piece's corner holds for a fragment shader.
import type { Port } from "../../shaders/ports";
import type { BuiltIn, Shader, Varying } from "../../shaders/reflection";

/** Before the varyings stand x, y, depth, 1/w and the depth bias. */
export const CORNER_HEAD = 5;
export const BIAS_AT = 4;

export interface Varyings {
  /**
   * One scalar each. The first `interpolated` are linear across the screen, so smooth ones are divided by w.
   * The rest are flat, and hold bits.
   */
  ports: Port[];
  interpolated: number;
  /** Floats in a corner. */
  cornerSize: number;
}

const builtInPort = (builtIn: BuiltIn, component: number, flat: boolean): Port => ({
  builtIn,
  location: -1,
  component,
  index: 0,
  kind: flat ? "int" : "float",
  interpolation: flat ? "flat" : "noperspective",
  sampling: "center",
});

const FROM_GEOMETRY = [
  builtInPort("PointCoord", 0, false),
  builtInPort("PointCoord", 1, false),
  builtInPort("FrontFacing", 0, true),
  builtInPort("PrimitiveId", 0, true),
];

const NONE: Varyings = { ports: [], interpolated: 0, cornerSize: CORNER_HEAD };
const known = new WeakMap<Shader, Varyings>();

function layOut({ inputs, builtInInputs }: Shader): Varyings {
  const all = FROM_GEOMETRY.filter(({ builtIn }) => builtIn && builtInInputs.includes(builtIn));
  for (const { used, location, component, components, kind, interpolation, sampling } of inputs) {
    for (let c = 0; used && c < components; c++) {
      const mode = kind === "float" ? interpolation : "flat";
      all.push({ location, component: component + c, index: 0, kind, interpolation: mode, sampling });
    }
  }
  const interpolated = all.filter(({ interpolation }) => interpolation !== "flat");
  const ports = [...interpolated, ...all.filter(({ interpolation }) => interpolation === "flat")];
  return { ports, interpolated: interpolated.length, cornerSize: CORNER_HEAD + ports.length };
}

export function varyingsOf(fragment?: Shader): Varyings {
  if (!fragment) return NONE;
  const varyings = known.get(fragment) ?? layOut(fragment);
  known.set(fragment, varyings);
  return varyings;
}

export const isSamePort = (a: Port, b: Pick<Port, "builtIn" | "location" | "component">): boolean =>
  a.builtIn === b.builtIn && a.location === b.location && a.component === b.component;

/** The input that most likely is the vertex's color, for the overlays and the side view. */
export function colorInputOf(fragment?: Shader) {
  const vectors = fragment?.inputs.filter(({ kind, components }) => kind === "float" && components >= 3) ?? [];
  const named = vectors.find(({ name }) => /col|tint|paint|albedo/i.test(name));
  return named ?? (fragment?.inputs.length === 1 ? vectors.at(0) : undefined);
}

const isFlat = ({ used, interpolation }: Varying) => used && interpolation === "flat";

export const flatInputsOf = (fragment?: Shader) => fragment?.inputs.filter(isFlat) ?? [];
export const hasFlatInputs = ({ inputs }: Shader): boolean => inputs.some(isFlat);
