import { complete, hover, signatureHelp } from "@/engine/editing/assist/assist";
import type { Position } from "@/engine/editing/assist/types";
import { fileKind, type ProjectFile, shaderStage } from "@/engine/files";
import { LIBRARIES } from "@/engine/libraries/library";
import { completeGlsl, hoverGlsl, signatureHelpGlsl } from "@/engine/shaders/editor/assist";
import { serve } from "../../playground/run/serve";

const CPP = { complete, hover, signatureHelp };
const GLSL = { complete: completeGlsl, hover: hoverGlsl, signatureHelp: signatureHelpGlsl };

/** A name of C++ may have a `topic` in the reference; one of GLSL brings its own sentence. */
type Explained<Answer> = Answer extends (infer Item)[] ? Explained<Item>[] : Answer & { about?: string };

export type Answers = { [Kind in keyof typeof CPP]: Explained<ReturnType<(typeof CPP)[Kind]>> };

export interface Question {
  kind: keyof Answers;
  path: string;
  text: string;
  position: Position;
  /** The project is a whole program, with GLFW and without playground.h. */
  whole: boolean;
  /** The project's other headers. */
  headers: ProjectFile[];
}

serve(({ kind, path, text, position, whole, headers }: Question) =>
  fileKind(path) === "shader"
    ? GLSL[kind](text, position, shaderStage(path))
    : CPP[kind](text, position, whole ? LIBRARIES.whole : LIBRARIES.snippet, {
        files: [{ path, content: text }, ...headers],
      }),
);
