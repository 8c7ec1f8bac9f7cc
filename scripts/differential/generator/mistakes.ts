// Small slips in a valid program. The generator does not say which rule a slip breaks, or whether it breaks any:
// the validation layer does.
import { type Device, deviceStatement } from "./device";
import type { Random } from "./random";

/** Gives the changed lines, or nothing where the program has no place for this mistake. */
type Mistake = (lines: string[], random: Random, device: Device) => string[] | undefined;

function atLine(pattern: RegExp, change: (line: string, random: Random) => string[]): Mistake {
  return (lines, random) => {
    const places = lines.flatMap((line, index) => (pattern.test(line) ? index : []));
    if (!places.length) return undefined;
    const place = random.pick(places);
    return lines.toSpliced(place, 1, ...change(lines[place], random));
  };
}

const drop = (pattern: RegExp) => atLine(pattern, () => []);
const repeat = (pattern: RegExp) => atLine(pattern, (line) => [line, line]);
const replace = (pattern: RegExp, ...choices: string[]) =>
  atLine(pattern, (line, random) => [line.replace(pattern, random.pick(choices))]);

/** Moves a line to just before or after the next line that matches `past`. */
function move(pattern: RegExp, past: RegExp, side: 0 | 1): Mistake {
  return (lines, random) => {
    const from = random.pick(lines.flatMap((line, index) => (pattern.test(line) ? index : [])));
    const to = lines.findIndex((line, index) => index > from && past.test(line));
    return to < 0 ? undefined : lines.toSpliced(to + side, 0, lines[from]).toSpliced(from, 1);
  };
}

const FEATURE_USES: Record<string, RegExp> = {
  fillModeNonSolid: /POLYGON_MODE_(LINE|POINT)/,
  wideLines: /[lL]ineWidth.*[2-7]\.0f/,
  depthClamp: /epthClampEnable(EXT\(\w+,| =) VK_TRUE/,
  depthBiasClamp: /depthBiasClamp = -?0\.\d\d|SetDepthBias\(.*0\.\d\d/,
  extendedDynamicState: /STATE_(CULL_MODE|FRONT_FACE|DEPTH_TEST)/,
  extendedDynamicState2: /STATE_(RASTERIZER|DEPTH_BIAS_ENABLE|PRIMITIVE_RESTART)/,
  extendedDynamicState3PolygonMode: /STATE_POLYGON_MODE/,
  extendedDynamicState3ProvokingVertexMode: /STATE_PROVOKING/,
  extendedDynamicState3DepthClampEnable: /STATE_DEPTH_CLAMP/,
  extendedDynamicState3ColorBlendEnable: /STATE_COLOR_BLEND_ENABLE/,
  extendedDynamicState3ColorBlendEquation: /STATE_COLOR_BLEND_EQUATION/,
  extendedDynamicState3ColorWriteMask: /STATE_COLOR_WRITE_MASK/,
  provokingVertexLast: /LAST_VERTEX/,
  vertexInputDynamicState: /STATE_VERTEX_INPUT/,
  primitiveTopologyListRestart: /estartEnable(\w*\(\w+,| =) VK_TRUE/,
};

const withoutFeature: Mistake = (lines, random, device) => {
  const used = device.features.filter((feature) => lines.some((line) => FEATURE_USES[feature]?.test(line)));
  if (!used.length) return undefined;
  return [deviceStatement(device, random.pick(used)), ...lines.filter((line) => !line.startsWith("pgUseDevice"))];
};

const DRAW = /^vkCmdDraw\w*\((\w+),.*/;
const END = /^(pgEndFrame|vkCmdEndRender)/;
const SUBMIT = /^(pgSubmit|vkQueueSubmit)/;

/** Each with its weight. */
const MISTAKES: Record<string, [number, Mistake]> = {
  "a state is not set": [22, drop(/^vkCmdSet/)],
  "a state is set too late": [4, move(/^vkCmdSet/, DRAW, 1)],
  "a feature is missing": [12, withoutFeature],
  "a set state is static": [6, replace(/(pgCreatePipeline.*)VK_DYNAMIC_STATE_(?!SCISSOR|VERTEX)\w+, /, "$1")],
  "a state is set at the last moment": [
    4,
    replace(
      DRAW,
      ...["LineWidth($1, 1.0f)", "DepthBias($1, 0, 0, 0)", "StencilReference($1, VK_STENCIL_FACE_BACK_BIT, 1)"].map(
        (call) => `vkCmdSet${call};\n$&`,
      ),
    ),
  ],
  "one more state is dynamic": [
    5,
    replace(
      /\.dynamicStates = \{/,
      ...["VIEWPORT", "SCISSOR", "LINE_WIDTH", "DEPTH_BIAS", "BLEND_CONSTANTS", "STENCIL_REFERENCE"].map(
        (name) => `$&VK_DYNAMIC_STATE_${name}, `,
      ),
    ),
  ],
  "a bind comes between": [
    6,
    replace(
      /^vkCmdBindPipeline\((\w+),.*/,
      "vkCmdBindPipeline($1, VK_PIPELINE_BIND_POINT_GRAPHICS, pgCreatePipeline());\n$&",
    ),
  ],
  "a bind comes late": [3, move(/^vkCmdBind(Pipeline|Shaders)/, DRAW, 0)],
  "the topology is of another class": [
    2,
    replace(/(SetPrimitiveTopology.*_)TRIANGLE_\w+/, "$1LINE_STRIP", "$1POINT_LIST"),
  ],
  "discard is on": [1, replace(/(rasterizerDiscardEnable = )VK_FALSE/, "$1VK_TRUE")],
  "restart is on": [2, replace(/(estartEnable(\w*\(\w+,| =)) VK_FALSE/, "$1 VK_TRUE")],
  "an enum is out of range": [3, replace(/VK_(CULL_MODE)_\w+/, "4", "0x10")],
  "a boolean is out of range": [1, replace(/(Enable = )VK_TRUE/, "$1 2")],
  "an sType is missing": [4, replace(/\.sType = \w+, /, "")],
  "a state struct is missing": [
    4,
    replace(/\.p(VertexInput|InputAssembly|Viewport|Multisample|DepthStencil|ColorBlend)State = &\w+, /, ""),
  ],
  "a count is off": [3, replace(/(\.(viewport|scissor|attachment|layer|clearValue)Count = )\d/, "$1 0", "$1 1")],
  "an attribute is missing": [1, replace(/(AttributeDescriptionCount = )2/, "$1 1")],
  "an attribute has no binding": [1, replace(/(\{|nullptr, )1, \d, VK_FORMAT/, "$1 1, 7, VK_FORMAT")],
  "a viewport is out of range": [
    3,
    replace(/(VkViewport \w+ = \{[^,]+, [^,]+, )[^,]+/, "$1 0.0f", "$1 -200.0f", "$1 5000.0f"),
  ],
  "a depth range is out of range": [1, replace(/(VkViewport .*, )[^,]+\};/, "$1 1.5f};", "$1 -1.0f};")],
  "a rectangle starts outside": [3, replace(/((VkRect2D \w+|renderArea) = \{\{)\d+/, "$1-8")],
  "a render area is too large": [1, replace(/(renderArea = \{\{\d+, \d+\}, \{)\d+/, "$1 600")],
  "a buffer has the wrong usage": [
    3,
    replace(/USAGE_(VERTEX_BUFFER_BIT|INDEX_BUFFER_BIT|CONDITIONAL_RENDERING_BIT_EXT)/, "USAGE_UNIFORM_BUFFER_BIT"),
  ],
  "an index offset is off": [1, replace(/(BindIndexBuffer\(\w+, \w+, )\d+/, "$1 1")],
  "too many indices are drawn": [2, replace(/(DrawIndexed\(\w+, )([\w.]+)/, "$1$2 + 1")],
  "a push is out of range": [
    2,
    replace(/VERTEX_BIT, 0, 64, &/, "VERTEX_BIT, 0, 62, &", "FRAGMENT_BIT, 0, 64, &", "VERTEX_BIT, 16, 64, &"),
  ],
  "a predicate is misplaced": [1, replace(/(VkConditionalRenderingBeginInfoEXT.*offset = )\d/, "$1 2", "$1 12")],
  "a condition is not begun": [1, drop(/^vkCmdBeginConditional/)],
  "a condition outlives its pass": [1, move(/^vkCmdEndConditional/, /^vkCmdEndRender/, 1)],
  "a draw comes after its pass": [2, replace(/^vkCmdEndRender\w+\((\w+)\);/, "$&\nvkCmdDraw($1, 3, 1, 0, 0);")],
  "an end is repeated": [2, repeat(/^vk(CmdEnd|EndCommandBuffer)/)],
  "secondaries are repeated": [1, repeat(/^vkCmdExecuteCommands/)],
  "the contents are wrong": [2, replace(/VK_RENDERING_CONTENTS_\w+|(VK_SUBPASS_CONTENTS_)SECONDARY\w+/, "{}")],
  "a buffer is not ended": [2, drop(/^vkEndCommandBuffer/)],
  "a submission is repeated": [2, repeat(SUBMIT)],
  "an object is destroyed early": [
    3,
    (lines, random) => {
      const pipeline = /pipeline\d+/.exec(
        random.pick(lines.filter((line) => line.startsWith("vkCmdBindPipeline"))) ?? "",
      )?.[0];
      const kept = lines.filter((line) => !line.startsWith("vkDestroyPipeline("));
      const last = kept.findLastIndex((line) => SUBMIT.test(line) || END.test(line));
      return pipeline ? kept.toSpliced(last, 0, `vkDestroyPipeline(device, ${pipeline}, nullptr);`) : undefined;
    },
  ],
  "a pool allows no reset": [1, replace(/VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT/, "0")],
  "a format does not match": [
    2,
    replace(/(depth|stencil)AttachmentFormat = depthFormat/, "$1AttachmentFormat = VK_FORMAT_UNDEFINED"),
  ],
  "provoking modes are mixed": [2, replace(/(provokingVertexMode = \w+_)LAST/, "$1FIRST")],
};

const WEIGHTED = Object.entries(MISTAKES).flatMap(([name, [weight]]) => Array<string>(weight).fill(name));

export function makeMistake(lines: string[], random: Random, device: Device): { mistake: string; lines: string[] } {
  for (;;) {
    const mistake = random.pick(WEIGHTED);
    const changed = MISTAKES[mistake][1](lines, random, device);
    if (changed) return { mistake, lines: changed };
  }
}
