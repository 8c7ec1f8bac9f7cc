// Which features the physical device has, and which structs hold them.
import { facts } from "../../registry/registry";
import { DEVICE_EXTENSIONS } from "./extensions";

const MISSING =
  /^(sparse|shaderResource|protectedMemory$|depthBounds$|textureCompression(ETC|ASTC)|variableMultisampleRate$|inheritedQueries$|inheritedConditionalRendering$|samplerYcbcrConversion$|pipelineProtectedAccess$|hostImageCopy$)/;

/** These can be enabled, since many programs ask for more than they use. */
const NOT_MODELLED =
  /^(geometryShader|tessellationShader|logicOp|alphaToOne|multiViewport|multiview|pipelineStatisticsQuery|occlusionQueryPrecise|bufferDeviceAddress|imagelessFramebuffer|dynamicRenderingLocalRead)$/;

export const isFeatureStruct = (type: string): boolean => /^VkPhysicalDevice\w*Features[A-Z]*$/.test(type);

export const featuresIn = (type: string): string[] =>
  facts.structs[type].members.filter(({ base }) => base === "VkBool32").map(({ name }) => name);

const isListed = (name: string) => name.startsWith("VK_VERSION") || DEVICE_EXTENSIONS.includes(name);

/** Each feature with the structs that have it, the earliest first. */
const HOMES = new Map<string, string[]>();
for (const type of Object.keys(facts.structs).filter(isFeatureStruct))
  for (const feature of featuresIn(type)) HOMES.set(feature, [...(HOMES.get(feature) ?? []), type]);

export const structsWith = (feature: string): string[] => HOMES.get(feature) ?? [];

/** Whether any driver like this one would refuse the feature, whatever else it has. */
export const isMissingFeature = (feature: string): boolean => MISSING.test(feature);

export const hasFeature = (feature: string): boolean =>
  !isMissingFeature(feature) &&
  structsWith(feature).some((type) => facts.structs[type].providers.some((all) => all.every(isListed)));

export const isModelledFeature = (feature: string): boolean => !NOT_MODELLED.test(feature);
