import { waitForGpu } from "./gl";

/** Times on the page's clock. */
export interface EditTimes {
  /** The browser received the key press or the paste. */
  input: number;
  /** The text went to the engine's worker. */
  posted: number;
  /** The answer has been copied out of the worker's message. */
  answered: number;
  /** The page has set `data-run="done"`. */
  done: number;
  /** The GPU has finished the picture. */
  drawn: number;
  /** The frame with the picture and the problems has been painted. */
  shown: number;
}

const last = { input: 0, posted: 0, answered: 0 };

for (const type of ["keydown", "paste"]) {
  addEventListener(type, ({ timeStamp }) => Object.assign(last, { input: timeStamp }), true);
}

const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (this: Worker, ...values: unknown[]) {
  // Of the page's workers, only the engine's takes a project's files.
  if ("files" in Object(values[0])) {
    last.posted = performance.now();
    const { onmessage } = this;
    this.onmessage = (event) => {
      if (event.data) last.answered = performance.now();
      this.onmessage = onmessage;
      onmessage?.call(this, event);
    };
  }
  Reflect.apply(postMessage, this, values);
};

/** A task that is posted from an animation frame runs once that frame is painted. */
const afterPaint = () =>
  new Promise<number>((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));

let firstDone = Number.NaN;
new MutationObserver((_, observer) => {
  if (!document.querySelector('[data-run="done"]')) return;
  firstDone = performance.now();
  observer.disconnect();
}).observe(document, { subtree: true, attributeFilter: ["data-run"] });

/** When the page's first run was done. */
export const firstPicture = () => firstDone;

export function nextEdit(): Promise<EditTimes> {
  const main = document.querySelector<HTMLElement>("[data-run]");
  if (!main) throw new Error("The page has no playground.");
  return new Promise((resolve) => {
    const observer = new MutationObserver(async () => {
      if (main.dataset.run !== "done") return;
      observer.disconnect();
      const done = performance.now();
      waitForGpu();
      resolve({ ...last, done, drawn: performance.now(), shown: await afterPaint() });
    });
    observer.observe(main, { attributeFilter: ["data-run"] });
  });
}

/** From the next typed character's key press until its frame is painted. */
export function nextKeyFrame(): Promise<number> {
  return new Promise((resolve) => {
    addEventListener("input", async () => resolve((await afterPaint()) - last.input), { once: true, capture: true });
  });
}

/** The longest time without an animation frame, until `work` is done. */
export async function longestFrame(work: Promise<unknown>): Promise<number> {
  let working = true;
  work.then(() => {
    working = false;
  });
  let longest = 0;
  for (let before = performance.now(); working; ) {
    await new Promise(requestAnimationFrame);
    longest = Math.max(longest, performance.now() - before);
    before = performance.now();
  }
  return longest;
}

/** The sum of the browser's layout shift scores from a time on. */
export function layoutShift(since: number): number {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  const shifts = observer.takeRecords().filter(({ startTime }) => startTime >= since);
  observer.disconnect();
  return shifts.reduce((sum, shift) => sum + shift.toJSON().value, 0);
}
