// How the index sorts the pages. A page belongs to the first group that takes it.
import { TOPICS, type TopicKind } from "@/content/load/topics";
import { slug } from "../plainText";

interface Group {
  id: string;
  part: string;
  title: string;
  kinds: TopicKind[];
  pattern?: RegExp;
}

const group = (part: string, title: string, kinds: TopicKind[], pattern?: RegExp): Group => ({
  id: slug(title),
  part,
  title,
  kinds,
  pattern,
});

const commands = (title: string, pattern?: RegExp) => group("Commands", title, ["command"], pattern);

export const GROUPS: Group[] = [
  commands("Culling and the provoking vertex", /Set(Cull|FrontFace|Provoking)/),
  commands("Rasterization", /Set(Polygon|LineWidth|RasterizerDiscard|DepthClamp|DepthBias)/),
  commands("Drawing", /Cmd(Draw|Push|Bind(Vertex|Index))/),
  commands("Vertex input and assembly", /Set(VertexInput|Primitive)/),
  commands("Viewport and scissor", /Set(Viewport|Scissor)/),
  commands("Depth and stencil", /Set(Depth|Stencil)/),
  commands("Blending and samples", /Set.*(Blend|Color|Sample|Coverage)/),
  commands("Render passes and conditional rendering", /Render/),
  commands("Pipelines and shaders", /Pipeline|Shader/),
  commands("Command buffers", /Command/),
  commands("Queues and resources"),
  group("Types", "Pipeline structs", ["struct"], /Pipeline|Specialization|VertexInput|PushConstant|StencilOp|Blend/),
  group("Types", "Other structs and unions", ["struct", "union"]),
  group("Types", "Enums", ["enum"]),
  group("Types", "Flags", ["flags"]),
  group("Types", "Handles and base types", ["handle", "base type"]),
  group("Versions and extensions", "What the device offers", ["version", "extension"]),
  group("The playground's helpers", "Helper functions", ["helper"]),
  group("The playground's helpers", "Helper types", ["helper type"]),
];

export function groupOf(page: string): Group {
  const kind = TOPICS.get(page) as TopicKind;
  return GROUPS.find(({ kinds, pattern }) => kinds.includes(kind) && (pattern?.test(page) ?? true)) as Group;
}
