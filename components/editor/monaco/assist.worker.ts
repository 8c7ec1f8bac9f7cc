import { complete, hover, signatureHelp } from "@/engine/editing/assist/assist";
import type { Position } from "@/engine/editing/assist/types";
import { vulkanLibrary } from "@/engine/libraries/library";
import { serve } from "../../playground/run/serve";

const QUESTIONS = { complete, hover, signatureHelp };

export type Questions = typeof QUESTIONS;

export interface Question {
  kind: keyof Questions;
  text: string;
  position: Position;
}

serve(({ kind, text, position }: Question) => QUESTIONS[kind](text, position, vulkanLibrary));
