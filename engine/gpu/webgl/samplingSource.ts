// Textures in GLSL ES. It filters fetched texels itself, as images/sampling.ts does, so that border colors, float
// formats and cube edges need no extension and look the same on every GPU.
import type { ImageOperands, ImageUse, Slot } from "../../shaders/ports";
import { COMPARE_BITS } from "../images/compare";
import { FACES } from "../images/cube";
import { layoutOf } from "../images/planes";
import { borderOf, GATHERED } from "../images/sampling";
import type { AddressMode, Bindings, ImageView, Sampler } from "../resources";
import { descriptorAt } from "../shading/descriptors";
import { MAX_LOD_BIAS } from "../shading/imageAccess";

const PREFIXES = { float: "", int: "i", uint: "u" };

/** Of a texel's place `at` among `size`; -1 for the border. ES leaves `%` of a negative number undefined. */
const ADDRESSING: Record<AddressMode, string> = {
  repeat: "at < 0 ? size - 1 - (-1 - at) % size : at % size",
  mirror: "min((at < 0 ? -1 - at : at) % (2 * size), 2 * size - 1 - (at < 0 ? -1 - at : at) % (2 * size))",
  edge: "clamp(at, 0, size - 1)",
  border: "at >= 0 && at < size ? at : -1",
  mirrorOnce: "min(at < 0 ? -1 - at : at, size - 1)",
};

const CUBE = `
const mat3 FACES[6] = mat3[](${FACES.map(([major, s, t]) => `mat3(${[...s, ...t, ...major]})`)});
int faceOf(vec3 to) {
  vec3 size = abs(to);
  return size.z >= size.x && size.z >= size.y ? (to.z < 0. ? 5 : 4) : size.y >= size.x ? (to.y < 0. ? 3 : 2) : to.x < 0. ? 1 : 0;
}
vec2 onFace(vec3 to, int face) { vec3 local = to * FACES[face]; return local.xy / local.z * .5 + .5; }
vec2 alongFace(vec3 to, vec3 change, int face) {
  vec3 local = to * FACES[face], d = change * FACES[face];
  return (d.xy - local.xy / local.z * d.z) / local.z * .5;
}`;

export const float = (value: number) => `float(${Math.max(Math.min(value || 0, 1e9), -1e9).toExponential()})`;
const padded = (values: string[] | undefined, length: number, zero: string) =>
  Array.from({ length }, (_, i) => values?.[i] ?? zero).join(", ");

/** `view` holds the base level, the levels, the base layer and the layers. */
function viewSource(unit: number, { swizzle }: ImageView, prefix: string): string {
  const vector = `${prefix}vec4`;
  const components = [...swizzle].map((source) => (/[01]/.test(source) ? source : `texel.${source}`));
  return `
uniform highp ${prefix}sampler2DArray image${unit};
uniform ivec4 view${unit};
ivec2 size${unit}(int level) { return max(textureSize(image${unit}, 0).xy >> (view${unit}.x + level), 1); }
${vector} texel${unit}(ivec2 at, int layer, int level) {
  return texelFetch(image${unit}, ivec3(at, view${unit}.z + layer), view${unit}.x + level);
}
${vector} swizzle${unit}(${vector} texel) { return ${vector}(${components}); }
${vector} fetch${unit}(ivec2 at, int layer, int level) {
  ivec4 place = ivec4(at, layer, level), ends = ivec4(size${unit}(level), view${unit}.wy);
  bool inside = all(greaterThanEqual(place, ivec4(0))) && all(lessThan(place, ends));
  return swizzle${unit}(inside ? texel${unit}(at, layer, level) : ${vector}(0));
}`;
}

function comparison({ compareOp = "VK_COMPARE_OP_ALWAYS" }: Sampler, clamps: boolean): string {
  const tests = ["<", "==", ">"].filter((_, bit) => COMPARE_BITS[compareOp] & (1 << bit));
  const reference = clamps ? "clamp(reference, 0., 1.)" : "reference";
  return `vec4(${tests.map((test) => `${reference} ${test} texel.r`).join(" || ") || "false"} ? 1. : 0.)`;
}

interface Pairing {
  /** Ends the names of its functions. */
  id: number;
  unit: number;
  view: ImageView;
  sampler: Sampler;
  use: ImageUse;
  compares: boolean;
}

function cornerSource(id: number, vector: string): string {
  const single = (at: string) => `single${id}(${at}, size, layer, level, reference)`;
  return `
${vector} take${id}(ivec2 at, ivec2 size, int layer, int level, float reference) {
  ivec2 inner = clamp(at, ivec2(0), size - 1);
  if (at.x == inner.x || at.y == inner.y) return ${single("at")};
  return (${single("inner")} + ${single("ivec2(at.x, inner.y)")} + ${single("ivec2(inner.x, at.y)")}) / ${vector}(3);
}`;
}

function filterSource({ id, unit, view, sampler, use, compares }: Pairing): string {
  const vector = `${PREFIXES[use.type.texel]}vec4`;
  const layout = layoutOf(view.format, view.aspects[0]);
  const cube = use.type.dimension === "Cube";
  const [modeU, modeV] = [
    cube ? "edge" : sampler.addressModes[0],
    view.type.startsWith("2d") ? sampler.addressModes[1] : "edge",
  ] as const;
  const crossing = `
  if (any(lessThan(at, ivec2(0))) || any(greaterThanEqual(at, size))) {
    vec3 to = FACES[layer % 6] * vec3((vec2(at) + .5) / vec2(size) * 2. - 1., 1.);
    layer += faceOf(to) - layer % 6;
    at = ivec2(floor(onFace(to, faceOf(to)) * vec2(size)));
  }`;
  const border = [modeU, modeV].includes("border")
    ? `at.x < 0 || at.y < 0 ? ${vector}(${borderOf(sampler, layout).map(float)}) : `
    : "";
  const take = (offset: string) => `take${id}(corner + ivec2(${offset}), size, layer, level, reference)`;
  const corner = `ivec2 corner = ivec2(floor(at - .5));`;
  const place = `ivec2 size = size${unit}(level);
  vec2 at = uv${sampler.unnormalizedCoordinates ? "" : " * vec2(size)"} + vec2(offset);`;
  const nearest = `return take${id}(${cube ? "clamp(ivec2(at), ivec2(0), size - 1)" : "ivec2(floor(at))"}, size, layer, level, reference);`;
  const linear = `${corner}
  vec2 share = at - .5 - vec2(corner);
  return mix(mix(${take("0, 0")}, ${take("1, 0")}, share.x), mix(${take("0, 1")}, ${take("1, 1")}, share.x), share.y);`;
  const filters = use.type.texel === "float";
  const [minify, magnify] = [sampler.minFilter, sampler.magFilter].map((filter) =>
    filters && filter === "linear" ? linear : nearest,
  );
  const parameters = "vec2 uv, int layer, ivec2 offset, float reference";
  const level = (which: string) => `level${id}(uv, layer, offset, reference, ${which}, minified)`;
  const swizzled = (texel: string) => (compares ? texel : `swizzle${unit}(${texel})`);
  const clampLod = `clamp(lod, ${float(sampler.minLod)}, ${float(Math.max(sampler.minLod, sampler.maxLod))})`;
  return `
int addressU${id}(int at, int size) { return ${ADDRESSING[modeU]}; }
int addressV${id}(int at, int size) { return ${ADDRESSING[modeV]}; }
${vector} ${cube ? "single" : "take"}${id}(ivec2 at, ivec2 size, int layer, int level, float reference) {${cube ? crossing : ""}
  at = ivec2(addressU${id}(at.x, size.x), addressV${id}(at.y, size.y));
  ${vector} texel = ${border}texel${unit}(at, layer, level);
  return ${compares ? comparison(sampler, layout.channels[0].numeric === "UNORM") : "texel"};
}${cube ? cornerSource(id, vector) : ""}
${vector} level${id}(${parameters}, int level, bool minified) {
  ${place}
  ${minify === magnify ? minify : `if (minified) { ${minify} } else { ${magnify} }`}
}
float levelFor${id}(float lod) {
  float level = clamp(${clampLod}, 0., float(view${unit}.y - 1));
  return ${sampler.mipmapMode === "linear" ? "level" : "max(ceil(level - .5), 0.)"};
}
${vector} sample${id}(${parameters}, float lod) {
  bool minified = ${clampLod} > 0.;
  float level = levelFor${id}(lod);
  ${vector} texel = ${level("int(level)")};
  ${filters && sampler.mipmapMode === "linear" ? `if (fract(level) > 0.) texel = mix(texel, ${level("int(level) + 1")}, fract(level));` : ""}
  return ${swizzled("texel")};
}
${vector} gather${id}(${parameters}, int component) {
  int level = 0;
  ${place}
  ${corner}
  return ${vector}(${GATHERED.map((offset) => `${swizzled(take(offset.join()))}[component]`)});
}
float lod${id}(vec3 at, vec3 dx, vec3 dy) {
  vec2 size = vec2(size${unit}(0));
  vec2 across = ${cube ? "alongFace(at, dx, faceOf(at))" : "dx.xy"} * size, down = ${cube ? "alongFace(at, dy, faceOf(at))" : "dy.xy"} * size;
  return log2(max(max(dot(across, across), dot(down, down)), 1e-30)) * .5;
}`;
}

function samplingCall({ id, unit, sampler, use, compares }: Pairing, operands: ImageOperands<string>): string {
  const { coordinate, lod, dx, dy, bias = "0.", minLod, reference = "0.", offset } = operands;
  const { dimension, arrayed } = use.type;
  const axes = dimension === "Cube" ? 3 : dimension === "1D" ? 1 : 2;
  const vec3 = (values?: string[]) => `vec3(${padded(values?.slice(0, axes), 3, ".5")})`;
  const at = vec3(coordinate);
  const layer = arrayed
    ? `clamp(int(floor(${coordinate[axes]} + .5)), 0, view${unit}.w / ${axes === 3 ? 6 : 1} - 1)`
    : "0";
  const place = axes === 3 ? `onFace(${at}, faceOf(${at})), ${layer} * 6 + faceOf(${at})` : `${at}.xy, ${layer}`;
  const common = `${place}, ivec2(${padded(offset, 2, "0")}), ${reference}`;
  if (use.action === "gather") return `gather${id}(${common}, ${compares ? 0 : use.component})`;
  const given = (values: string[]) => `vec3(${padded(values, 3, "0.")})`;
  const base = lod ?? `lod${id}(${at}, ${dx ? given(dx) : `dFdx(${at})`}, ${dy ? given(dy) : `dFdy(${at})`})`;
  const biased = `${base} + clamp(${float(sampler.mipLodBias)} + ${bias}, -${MAX_LOD_BIAS}., ${MAX_LOD_BIAS}.)`;
  if (use.action === "lod") return `vec4(levelFor${id}(${biased}), ${biased}, 0., 0.)`;
  return `sample${id}(${common}, ${minLod ? `max(${biased}, ${minLod})` : biased})`;
}

const keyOf = (slot?: Slot) => slot && `${slot.set}.${slot.binding}.${slot.element}`;

/** Collects the declarations for the images that one shader uses. */
export class SamplingSource {
  /** By texture unit. */
  readonly images: Slot[] = [];
  private readonly pairings = new Map<string, Pairing>();
  private readonly parts = new Set<string>();

  constructor(private readonly bindings: Bindings) {}

  get declarations(): string {
    return [...this.parts].join("\n");
  }

  /** Undefined where WebGL cannot do it. */
  expression(use: ImageUse, operands: ImageOperands<string>): string | undefined {
    const view = descriptorAt(this.bindings, use.image)?.view;
    if (!view || use.action === "write" || use.type.multisampled || view.aspects[0] === "stencil") return undefined;
    if (view.format.name !== view.image.format.name) return undefined;
    const unit = this.unitOf(use, view);
    const isRow = use.type.dimension === "1D";
    if (use.action === "levels") return `ivec4(view${unit}.y)`;
    if (use.action === "size") {
      const size = `size${unit}(${operands.lod ?? "0"})`;
      return isRow
        ? `ivec4(${size}.x, view${unit}.w, 0, 0)`
        : `ivec4(${size}, view${unit}.w / ${view.type === "cubeArray" ? 6 : 1}, 0)`;
    }
    if (use.action === "fetch") {
      const { coordinate, offset, lod = "0" } = operands;
      const axes = isRow ? 1 : 2;
      const at = `ivec2(${padded(coordinate.slice(0, axes), 2, "0")}) + ivec2(${padded(offset, 2, "0")})`;
      return `fetch${unit}(${at}, ${coordinate[axes] ?? "0"}, ${lod})`;
    }
    const sampler = use.sampler && descriptorAt(this.bindings, use.sampler)?.sampler;
    if (!sampler) return undefined;
    const compares = operands.reference !== undefined;
    const key = [unit, keyOf(use.sampler), compares].join();
    const pairing = this.pairings.get(key) ?? { id: this.pairings.size, unit, view, sampler, use, compares };
    this.pairings.set(key, pairing);
    if (use.type.dimension === "Cube") this.parts.add(CUBE);
    this.parts.add(filterSource(pairing));
    return samplingCall({ ...pairing, use }, operands);
  }

  private unitOf({ image, type }: ImageUse, view: ImageView): number {
    const known = this.images.findIndex((slot) => keyOf(slot) === keyOf(image));
    if (known >= 0) return known;
    this.parts.add(viewSource(this.images.length, view, PREFIXES[type.texel]));
    return this.images.push(image) - 1;
  }
}
