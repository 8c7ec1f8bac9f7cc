import type { Source } from "../text/source";
import { resetBlocks } from "./blocks";
import { resetExceptions } from "./exceptions";
import { resetFrames } from "./frames";
import { resetHeap } from "./heap";
import { resetMachine } from "./machine";
import { resetMemory } from "./memory";
import { resetThreads } from "./threads";

function reset(source: Source) {
  resetMachine(source);
  resetMemory();
  resetBlocks();
  resetExceptions();
  resetFrames();
  resetHeap();
  resetThreads();
}

let clean = false;

/** Gives `work` a fresh machine, and lets go of its memory afterwards. Compiling needs one too, for its constants. */
export function withMachine<T>(source: Source, work: () => T): T {
  if (clean) resetMachine(source);
  else reset(source);
  clean = false;
  try {
    return work();
  } finally {
    reset(source);
    clean = true;
  }
}
