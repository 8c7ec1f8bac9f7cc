import { MAX_SOURCE_BYTES } from "../../limits";
import { MAX_FILES, MAX_LINK_BYTES, spellSize } from "../limits";

const ASK_AGAIN = "Ask for the link again, or for the program as a file.";

/** Why a link does not open, in the words of a Problem. */
export const LINK_ERRORS = {
  cut: {
    id: "PG-link-cut",
    message: "This link is cut short: the end of its program is missing. Chats and mail often truncate long links.",
    fix: "Copy the whole link into the address bar, or ask for the program as a file.",
  },
  damaged: {
    id: "PG-link-damaged",
    message: "This link is damaged: some of its characters were changed, and it no longer holds a program.",
    fix: ASK_AGAIN,
  },
  tooLarge: {
    id: "PG-link-too-large",
    message: `The program in this link is too large: the limit is ${MAX_SOURCE_BYTES / 1024} KiB for a text alone, and ${spellSize(MAX_LINK_BYTES)} in ${MAX_FILES.toLocaleString("en")} files for a project.`,
    fix: "Ask for a smaller program that shows the same thing.",
  },
  newer: {
    id: "PG-link-newer",
    message: "This link was made by a newer version of vkplay, in a format that this version cannot read.",
    fix: "Reload the page to get the latest version, or open the link on the site where it was made.",
  },
  unknown: {
    id: "PG-link-unknown",
    message: "This link names an example that this site does not have: it is damaged, or from a newer version.",
    fix: ASK_AGAIN,
  },
  unreachable: {
    id: "PG-link-unreachable",
    message: "The example that this link names could not be downloaded.",
    fix: "Check your connection and reload the page.",
  },
} as const;

export type LinkError = keyof typeof LINK_ERRORS;
