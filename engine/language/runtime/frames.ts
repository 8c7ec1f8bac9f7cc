// The frames that are in use, so that an exception can leave many at once.
import { scopeMark, unwind } from "./blocks";
import { machine } from "./machine";
import { allocate, release } from "./memory";

/** Each frame's address, and then its size. */
const frames: number[] = [];
let count = 0;

export function resetFrames() {
  count = 0;
}

export function openFrame(size: number): number {
  const frame = allocate(size);
  frames[count++] = frame;
  frames[count++] = size;
  return frame;
}

export function closeFrame() {
  count -= 2;
  release(frames[count], frames[count + 1]);
}

/** Gives what brings the machine back to this point, destroying the objects made since if that is asked for. */
export function checkpoint(): (destroys: boolean) => number {
  const { frame, callDepth, loop } = machine;
  const [open, mark] = [count, scopeMark()];
  return (destroys) => {
    Object.assign(machine, { frame, callDepth, loop });
    if (destroys) unwind(mark);
    while (count > open) closeFrame();
    return mark;
  };
}
