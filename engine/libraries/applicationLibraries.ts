// What programs include besides Vulkan and GLFW.
import { combineHosts, combineLibraries } from "../language/combine";
import type { Host, Surroundings } from "../language/library";
import { libraryOf } from "./declare";
import { enumStringsHost, enumStringsLibrary } from "./enumStrings";
import { EXTENSIONS } from "./glm/extensions";
import { QUATERNIONS } from "./glm/quaternions";
import { stbImageHost, stbImageLibrary } from "./stbImage/stbImage";
import { tinyobjHost, tinyobjLibrary } from "./tinyobj/tinyobj";

const glmLibrary = libraryOf({}, { namespace: "glm", text: EXTENSIONS + QUATERNIONS });

export const applicationLibraries = combineLibraries(glmLibrary, stbImageLibrary, tinyobjLibrary, enumStringsLibrary);

/** For one run. */
export const applicationHost = (surroundings: Surroundings): Host =>
  combineHosts([
    [stbImageLibrary, stbImageHost(surroundings)],
    [tinyobjLibrary, tinyobjHost(surroundings)],
    [enumStringsLibrary, enumStringsHost],
  ]);
