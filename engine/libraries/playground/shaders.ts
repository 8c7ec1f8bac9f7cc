import type { ProjectFile } from "../../files";
import { GIVEN_SHADERS } from "../../shaders/givenSources";

/** Whether the file is one of the given shaders, unchanged: those need no compiler. */
export const isGivenShader = ({ path, content }: ProjectFile): boolean =>
  Object.values(GIVEN_SHADERS).some((given) => given.path === path && given.content === content);
