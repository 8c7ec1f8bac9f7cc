// Where the frames go. Time moves only with them, so a run is the same everywhere.

export const DEFAULT_FRAMES = 8;
export const FRAMES_PER_SECOND = 60;

export interface Window {
  width: number;
  height: number;
  title: string;
  destroyedOn?: number;
}

export class Display {
  /** After this many presents the window wants to close. */
  frames = DEFAULT_FRAMES;
  presents = 0;
  /** The one that was last presented to, or else created. */
  window?: Window;
  /** What the clocks say. Play sets it; otherwise it moves with the presents. */
  time?: number;
  clockWasRead = false;
  /** The run has told the program that its window wants to close. */
  wasClosed = false;

  readClock(): number {
    this.clockWasRead = true;
    return this.time ?? this.presents / FRAMES_PER_SECOND;
  }

  /** In Play the window stays open, and the program pauses after each frame. */
  get isLive(): boolean {
    return this.frames === Infinity;
  }

  get isDone(): boolean {
    return this.presents >= this.frames;
  }
}
