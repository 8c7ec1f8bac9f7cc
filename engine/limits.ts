export const MAX_SOURCE_BYTES = 256 * 1024;
export const MAX_MEMORY_BYTES = 64 * 1024 * 1024;
export const MAX_COMMANDS = 100_000;
export const MAX_PRIMITIVES = 1_000_000;
export const MAX_OBJECTS = 10_000;
