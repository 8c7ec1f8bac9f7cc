// Names that follow from other names, so that they need not be stored.

/** What an extension's `_EXTENSION_NAME` and `_SPEC_VERSION` usually start with. */
export const extensionMacro = (extension: string): string => extension.toUpperCase();

/** The usual `sType` of a struct. */
export const structureTypeOf = (struct: string): string =>
  `VK_STRUCTURE_TYPE_${struct
    .slice("Vk".length)
    .replace(/(?<=[a-z])(?=[A-Z0-9])|(?<=\d)(?=[A-Z])/g, "_")
    .toUpperCase()}`;

/** What an alias usually stands for. */
export const withoutVendor = (name: string): string => name.replace(/_?(KHR|EXT|NV|AMD)$/, "");
