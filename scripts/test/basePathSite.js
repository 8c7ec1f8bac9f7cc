/** A second build, on which the tests try hosting below the root of a domain. */
export const BASE_PATH_SITE = { BASE_PATH: "/tools/vkplay", OUT_DIR: "out-base-path" };
