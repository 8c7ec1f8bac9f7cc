import type { Source } from "../text/source";
import { resetBlocks } from "./blocks";
import { resetExceptions } from "./exceptions";
import { resetFrames } from "./frames";
import { resetHeap } from "./heap";
import { resetMachine } from "./machine";
import { resetMemory } from "./memory";
import { resetPauses } from "./pause";
import { resetStatics } from "./statics";
import { resetThreads } from "./threads";

function reset(source: Source) {
  resetMachine(source);
  resetMemory();
  resetBlocks();
  resetExceptions();
  resetFrames();
  resetHeap();
  resetPauses();
  resetStatics();
  resetThreads();
}

let current: MachineSession | undefined;
let isClean = false;

/** One use of the machine. Starting another ends it. */
export class MachineSession {
  constructor(private readonly source: Source) {
    if (isClean) resetMachine(source);
    else reset(source);
    isClean = false;
    current = this;
  }

  get isOpen(): boolean {
    return current === this;
  }

  /** Lets go of the machine's memory. */
  close() {
    if (!this.isOpen) return;
    reset(this.source);
    isClean = true;
    current = undefined;
  }
}

/** Gives `work` a fresh machine. Compiling needs one too, for its constants. */
export function withMachine<T>(source: Source, work: () => T): T {
  const session = new MachineSession(source);
  try {
    return work();
  } finally {
    session.close();
  }
}
