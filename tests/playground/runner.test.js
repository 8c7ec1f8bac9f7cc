import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LatestRunner } from "@/components/playground/run/LatestRunner";
import { WorkerClient } from "@/components/playground/run/WorkerClient";

const LOAD_MS = 300;

/** Answers a text with itself, after as many milliseconds as the text starts with. */
class FakeWorker {
  received = [];
  terminated = false;

  constructor() {
    setTimeout(() => this.onmessage({ data: { kind: "ready" } }), LOAD_MS);
  }

  postMessage(text) {
    this.received.push(text);
    if (text === "crash") setTimeout(() => this.onerror());
    else setTimeout(() => this.onmessage({ data: { kind: "answer", answer: text } }), Number.parseInt(text, 10) || 1);
  }

  terminate() {
    this.terminated = true;
  }
}

let workers;
let reported;
let run;

beforeEach(async () => {
  vi.useFakeTimers();
  workers = [];
  reported = [];
  const runner = new LatestRunner(() => new WorkerClient(() => workers[workers.push(new FakeWorker()) - 1]), "warm up");
  run = (text, thenWaitMs) => {
    runner.run(text, (outcome) => reported.push(outcome.message ?? outcome));
    return vi.advanceTimersByTimeAsync(thenWaitMs);
  };
  await run("first", LOAD_MS + 10);
  reported.length = 0;
});

afterEach(() => vi.useRealTimers());

test("a run starts at once, and quick runs need only one worker", async () => {
  await run("5 a", 5);
  await run("5 b", 5);
  expect(reported).toEqual(["5 a", "5 b"]);
  expect(workers).toHaveLength(1);
});

test("of the texts typed during a short run, only the newest runs and is reported", async () => {
  await run("50 a", 10);
  await run("50 b", 10);
  await run("50 c", 500);
  expect(reported).toEqual(["50 c"]);
  expect(workers[0].received).toEqual(["first", "50 a", "50 c"]);
});

test("a long run is ended by a newer text, which a spare that has warmed up meanwhile takes at once", async () => {
  await run("9000 slow", 1000);
  await run("5 quick", 5);
  expect(reported).toEqual(["5 quick"]);
  expect(workers.map((worker) => worker.terminated)).toEqual([true, false]);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(reported).toEqual(["5 quick"]);
});

test("typing through slow runs ends with the last text", async () => {
  for (let edit = 0; edit < 30; edit++) await run(`2000 edit ${edit}`, 70);
  await vi.advanceTimersByTimeAsync(2500);
  expect(reported).toEqual(["2000 edit 29"]);
  expect(workers.filter((worker) => !worker.terminated).length).toBeLessThanOrEqual(2);
});

test.each([
  ["crash", /crashed/],
  ["999999 stuck", /no answer/],
])("'%s' is reported, and the next text runs", async (text, message) => {
  await run(text, 25_000);
  await run("5 next", LOAD_MS + 10);
  expect(reported).toEqual([expect.stringMatching(message), "5 next"]);
});
