// The given shaders, and those that a snippet's project holds.
import type { ProjectFile } from "../../files";
import { Halt, type Pointer } from "../../language/library";
import type { VkShaderModuleCreateInfo } from "../../registry/generated/views";
import { givenCode } from "../../shaders/given";
import { GIVEN_SHADERS, type GivenShader } from "../../shaders/givenSources";
import type { Call } from "../../vulkan/core/call";
import { pointerToData, struct } from "../../vulkan/core/pointers";
import { createShaderObject } from "../../vulkan/pipelines/shaderObjects";
import { create } from "./create";
import { GIVEN_LAYOUT, Given } from "./given";
import { misuse } from "./useDevice";

/** In the order of PgShader's values. */
const GIVEN_NAMES = ["vertex", "smooth", "flat"] as const;

/** Ends a run that cannot go on without a file. The problem about that file is shown in its place. */
export const WITHOUT_FILE = "PG-exit-without-file";

/** The given shader that the file is, unchanged. Those need no compiler. */
export const givenShaderIn = ({ path, content }: ProjectFile): GivenShader | undefined =>
  GIVEN_NAMES.find((name) => GIVEN_SHADERS[name].path === path && GIVEN_SHADERS[name].content === content);

function compiled(call: Call, path: string): Uint8Array {
  const bytes = call.model.of(Given).files?.readFile(path.endsWith(".spv") ? path : `${path}.spv`, call.site.span);
  if (!bytes) throw new Halt({ id: WITHOUT_FILE, message: "The shader's file is missing." });
  return bytes;
}

const moduleInfo = (bytes: Uint8Array) => ({ codeSize: bytes.length, pCode: pointerToData(bytes) });

const givenInfos: Partial<Record<GivenShader, ReturnType<typeof moduleInfo>>> = {};

/** A file of the project at the given shader's path takes its place. */
function givenInfo(call: Call, shader: number) {
  const name =
    GIVEN_NAMES[shader] ??
    misuse(`${shader} is no value of \`PgShader\`.`, "Use one of the three `PG_SHADER_…` constants.");
  const { path } = GIVEN_SHADERS[name];
  const isInProject = call.model.of(Given).paths.includes(path);
  if (isInProject) return moduleInfo(compiled(call, path));
  givenInfos[name] ??= moduleInfo(new Uint8Array(givenCode(name).buffer));
  return givenInfos[name];
}

export const pgCreateShaderModule = (call: Call, shader: number): number =>
  create<VkShaderModuleCreateInfo>(call, "vkCreateShaderModule", givenInfo(call, shader));

export function pgLoadShader(call: Call, path: Pointer | null): number {
  if (!path) misuse("The path is null.", 'Name a GLSL file of the project, such as `"shaders/paint.frag"`.');
  return create<VkShaderModuleCreateInfo>(call, "vkCreateShaderModule", moduleInfo(compiled(call, path.text())));
}

export const pgCreateShaderObject = (helper: Call, shader: number): number =>
  createShaderObject(
    helper.inner("vkCreateShadersEXT"),
    struct<VkShaderModuleCreateInfo>("VkShaderModuleCreateInfo", givenInfo(helper, shader)),
    shader ? "fragment" : "vertex",
    GIVEN_LAYOUT,
  );
