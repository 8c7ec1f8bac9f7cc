import type { ColumnPort } from "../../shaders/cpu/types";
import type { SceneDraw } from "../geometry/scene";
import { type Codec, codecOf } from "../images/codec";
import { isInteger, type TexelLayout } from "../images/format";
import { layoutOf } from "../images/planes";
import type { Store } from "../images/store";
import { pixelIndex, type Texels } from "../images/texels";
import { attachmentsOf } from "../targets";
import { type Blender, createBlender } from "./blend";
import { FATE } from "./fate";
import { blendOf, colorMaskOf } from "./fragmentState";

/** The least value of a format that holds values up to 1. Others are not clamped. */
export function floorOf({ channels: [{ numeric }] }: TexelLayout): number | undefined {
  return numeric === "SNORM" ? -1 : numeric === "UNORM" || numeric === "SRGB" ? 0 : undefined;
}

const source = new Float64Array(8);
const destination = new Float64Array(4);
const blended = new Float64Array(4);

/** Takes a fragment shader's output to one color attachment. */
export class ColorTarget {
  private readonly codec: Codec;
  private readonly size: number;
  private readonly samples: number;
  private readonly floor?: number;
  private readonly blend?: Blender;
  /** Four for the output, and four more where there is a second one. */
  private readonly columns: (ArrayLike<number> | undefined)[] = [undefined, undefined, undefined, undefined];

  static allOf(draw: SceneDraw, outputs: readonly ColumnPort[], store: Store): ColorTarget[] {
    const targets: ColorTarget[] = [];
    attachmentsOf(draw).colors.forEach((plane, location) => {
      if (plane && colorMaskOf(draw, location))
        targets.push(new ColorTarget(draw, location, outputs, store.write(plane)));
    });
    return targets;
  }

  private constructor(
    draw: SceneDraw,
    location: number,
    outputs: readonly ColumnPort[],
    private readonly texels: Texels,
    private readonly mask = colorMaskOf(draw, location),
  ) {
    const { image } = texels.plane;
    const layout = layoutOf((draw.target.colors[location] ?? image).format, "color");
    const floor = floorOf(layout);
    this.codec = codecOf(texels.bytes, layout);
    this.size = layout.bytes;
    this.samples = image.samples;
    this.floor = floor;
    for (const port of outputs) {
      if (port.location === location) this.columns[port.index * 4 + port.component] = port.column[port.kind];
    }
    const { blendEnable, blendEquation } = blendOf(draw, location);
    if (!blendEnable || isInteger(layout)) return;
    const constants = draw.state.blendConstants.map((value) => (floor === undefined ? value : within(value, floor)));
    this.blend = createBlender(blendEquation, constants);
  }

  /** Writes a lane's color to the samples in `coverage`. Returns FATE flags. */
  write(lane: number, x: number, y: number, coverage: number): number {
    const { columns, floor, blend, codec, samples } = this;
    for (let c = 0; c < columns.length; c++) {
      const value = columns[c]?.[lane] ?? 0;
      source[c] = floor === undefined ? value : within(value, floor);
    }
    const first = pixelIndex(this.texels, x, y) * samples;
    let changed = 0;
    for (let sample = 0; sample < samples; sample++) {
      if (!(coverage & (1 << sample))) continue;
      const at = (first + sample) * this.size;
      if (blend) {
        codec.read(at, destination);
        for (let c = 0; c < 4; c++) blended[c] = blend(c, source, destination);
      }
      changed |= codec.write(at, blend ? blended : source, this.mask);
    }
    return (changed & 7 ? FATE.color : 0) | (changed & 8 ? FATE.alpha : 0);
  }
}

/** NaN becomes the floor. */
const within = (value: number, floor: number) => (value > floor ? Math.min(value, 1) : floor);
