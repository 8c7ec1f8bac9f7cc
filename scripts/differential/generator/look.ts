// Random values for all the graphics state of one draw, within what the device allows.
import type { Random } from "./random";
import { bool, braces, float, type Source } from "./source";
import { chooseLayout } from "./vertices";

export type Area = readonly [x: number, y: number, width: number, height: number];
export type Shape = "POINT" | "LINE" | "TRIANGLE";

export const WHOLE_FRAMEBUFFER: Area = [0, 0, 512, 512];
export const rectangle = ([x, y, width, height]: Area): string => `{{${x}, ${y}}, {${width}, ${height}}}`;

export function areaWithin(random: Random, [x, y, width, height]: Area): Area {
  const [left, top, right, bottom] = [width, height, width, height].map((side) => random.integer(0, side >> 2));
  return [x + left, y + top, width - left - right, height - top - bottom];
}

function viewport(random: Random): string {
  const [x, y, width, height] = random.chance(0.5)
    ? WHOLE_FRAMEBUFFER
    : [
        random.integer(-240, 600) / 4,
        random.integer(-240, 600) / 4,
        random.integer(260, 560),
        random.integer(260, 560),
      ];
  const depths = random.pick([
    [0, 1],
    [0, 1],
    [0, 1],
    [1, 0],
    [0.13, 0.82],
  ]);
  return braces(
    [...(random.chance(0.3) ? [x, y + height, width, -height] : [x, y, width, height]), ...depths].map(float),
  );
}

const BLEND_FACTORS =
  "ZERO ONE ONE SRC_COLOR ONE_MINUS_SRC_COLOR DST_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA " +
  "ONE_MINUS_DST_ALPHA CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA ONE_MINUS_CONSTANT_ALPHA SRC_ALPHA_SATURATE";

export function chooseLook({ random, device }: Source, shape: Shape, area: Area) {
  const uses = (feature: string, probability: number) =>
    device.features.includes(feature) && random.chance(probability);
  const faces = <T>(value: () => T): [T, T] => {
    const front = value();
    return [front, random.chance(0.5) ? front : value()];
  };
  const stencilOp = () =>
    `VK_STENCIL_OP_${random.word("KEEP ZERO REPLACE REPLACE INCREMENT_AND_CLAMP DECREMENT_AND_CLAMP INVERT INCREMENT_AND_WRAP DECREMENT_AND_WRAP")}`;
  const blendFactor = () => `VK_BLEND_FACTOR_${random.word(BLEND_FACTORS)}`;
  const blend = () => [
    blendFactor(),
    blendFactor(),
    `VK_BLEND_OP_${random.word("ADD ADD ADD ADD SUBTRACT REVERSE_SUBTRACT MIN MAX")}`,
  ];
  const compareOp = (likely: string) =>
    `VK_COMPARE_OP_${random.word(random.chance(0.7) ? likely : "NEVER LESS EQUAL LESS_OR_EQUAL GREATER NOT_EQUAL GREATER_OR_EQUAL ALWAYS")}`;
  const form = random.word({ POINT: "LIST", LINE: "LIST STRIP", TRIANGLE: "LIST STRIP FAN" }[shape]);
  return {
    layout: chooseLayout(random),
    topology: `VK_PRIMITIVE_TOPOLOGY_${shape}_${form}`,
    restart: bool(form === "LIST" ? uses("primitiveTopologyListRestart", 0.2) : random.chance(0.4)),
    viewport: viewport(random),
    scissor: rectangle(random.chance(0.7) ? area : areaWithin(random, area)),
    discard: bool(random.chance(0.03)),
    depthClamp: bool(uses("depthClamp", 0.3)),
    polygonMode: `VK_POLYGON_MODE_${uses("fillModeNonSolid", 0.25) ? random.word("LINE LINE POINT") : "FILL"}`,
    cullMode: `VK_CULL_MODE_${random.chance(0.04) ? "FRONT_AND_BACK" : random.word("NONE NONE FRONT_BIT BACK_BIT")}`,
    frontFace: `VK_FRONT_FACE_${random.word("CLOCKWISE COUNTER_CLOCKWISE")}`,
    provoking: `VK_PROVOKING_VERTEX_MODE_${uses("provokingVertexLast", 0.5) ? "LAST" : "FIRST"}_VERTEX_EXT`,
    lineWidth: float(uses("wideLines", 0.4) ? random.integer(2, 7) : 1),
    // Whether a bias moves points and lines is up to the driver.
    depthBiasEnable: bool(shape === "TRIANGLE" && random.chance(0.2)),
    depthBias: [
      random.integer(-15, 15) * 1e5,
      uses("depthBiasClamp", 0.5) ? random.real(-0.05, 0.05) : 0,
      random.integer(-4, 4),
    ].map(float),
    sampleMask: random.chance(0.1) ? random.word("0x1 0x2 0xFFFFFFFF") : undefined,
    alphaToCoverage: bool(random.chance(0.06)),
    depthTest: bool(random.chance(0.6)),
    depthWrite: bool(random.chance(0.7)),
    depthCompare: compareOp("LESS LESS_OR_EQUAL"),
    stencilTest: bool(random.chance(0.35)),
    stencilOps: faces(() =>
      [stencilOp(), stencilOp(), stencilOp(), compareOp("ALWAYS NOT_EQUAL GREATER_OR_EQUAL")].join(", "),
    ),
    stencilCompareMask: faces(() => random.word("0xFF 0xFF 0x1 0x6 0xFFFFFFFF")),
    stencilWriteMask: faces(() => random.word("0xFF 0xFF 0x3 0xF0")),
    stencilReference: faces(() => random.word("0 1 1 2 3 255 257")),
    blendEnable: bool(random.chance(0.35)),
    blendEquation: [...blend(), ...blend()].join(", "),
    blendConstants: braces([0, 1, 2, 3].map(() => float(random.real(0, 1)))),
    writeMask: random.chance(0.8) ? "0xF" : String(random.integer(0, 14)),
  };
}

export type Look = ReturnType<typeof chooseLook>;
