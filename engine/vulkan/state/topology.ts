import type { VkPrimitiveTopology } from "../../registry/generated/enums";

export function topologyClass(topology: VkPrimitiveTopology): "point" | "line" | "triangle" | "patch" {
  if (topology.includes("TRIANGLE")) return "triangle";
  if (topology.includes("LINE")) return "line";
  return topology.includes("POINT") ? "point" : "patch";
}

export const isList = (topology: VkPrimitiveTopology) =>
  topology.includes("_LIST") && topologyClass(topology) !== "patch";

export const hasAdjacency = (topology: VkPrimitiveTopology) => topology.endsWith("_ADJACENCY");
