import { fileKind, isCpp } from "@/engine/files";

export type EditorLanguage = "cpp" | "glsl" | "text";

export const languageOf = (path: string): EditorLanguage =>
  isCpp(path) ? "cpp" : fileKind(path) === "shader" ? "glsl" : "text";
