// When a draw needs a state.
import type { DrawCircumstances, Need } from "./row";
import { topologyClass } from "./topology";

export const PIPELINE: Need = { holds: (draw) => draw.usesPipeline };

export const RASTERIZING: Need = {
  text: "rasterizer discard is off",
  holds: ({ values }) => !values.rasterizerDiscardEnable,
};

export const FRAGMENT_OUTPUT: Need = {
  text: "there is a color attachment (and, with shader objects, a fragment shader)",
  holds: (draw) => draw.colorAttachmentCount > 0 && (draw.usesPipeline || draw.hasFragmentShader),
};

export const DEPTH_TEST: Need = { text: "the depth test is on", holds: ({ values }) => values.depthTestEnable };

export const DEPTH_BIAS: Need = { text: "depth bias is on", holds: ({ values }) => values.depthBiasEnable };

export const STENCIL_TEST: Need = { text: "the stencil test is on", holds: ({ values }) => values.stencilTestEnable };

export const blended = ({ values, attachments }: DrawCircumstances) =>
  attachments.filter((index) => values.blendEnable[index]);

export const BLENDING: Need = {
  text: "blending is on",
  holds: (draw) => blended(draw).length > 0,
};

export const CONSTANT_FACTOR: Need = {
  text: "a blend factor uses the constants",
  holds: (draw) =>
    blended(draw).some((index) =>
      Object.values(draw.values.blendEquation[index] ?? {}).some((factor) => factor.includes("CONSTANT")),
    ),
};

export const LINES: Need = {
  text: "the draw rasterizes lines (a line topology, or triangles in `VK_POLYGON_MODE_LINE`)",
  holds: ({ values: { topology, polygonMode } }) =>
    topologyClass(topology) === "line" ||
    (topologyClass(topology) === "triangle" && polygonMode === "VK_POLYGON_MODE_LINE"),
};

export const DEPTH_CLAMP_FEATURE: Need = {
  text: "the `depthClamp` feature is enabled",
  holds: ({ device }) => device.features.has("depthClamp"),
};

export const PROVOKING_EXTENSION: Need = {
  text: "`VK_EXT_provoking_vertex` is enabled",
  holds: ({ device }) => device.enables("VK_EXT_provoking_vertex"),
};
