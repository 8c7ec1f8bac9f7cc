// Threads run one at a time, each to its end: at once, or, where the starter holds a mutex, when it lets go.
// What could overlap in a real run is told by the vector clocks, not by this order.
import { NOT_MODELLED, type Span } from "../../problem";
import type { Moment } from "../library";
import { MAX_THREADS } from "../limits";
import { charge, halt, machine } from "./machine";
import { memory } from "./memory";
import { storeWord } from "./scalars";

interface Thread {
  moment: Moment;
  start: Span;
  /** Until it has run. */
  body?: () => void;
  starter?: Thread;
  finished?: boolean;
  joined?: boolean;
  /** The thread that it is waiting for in `join`. */
  awaits?: Thread;
}

let threads: Thread[] = [];
let current: Thread;
/** By mutex. */
const holders = new Map<number, { thread: Thread; at: Span }>();
let mutexCount = 0;
/** Those that were joined before the last pause. Their numbers can be given out again. */
let retired: Thread[] = [];

export function resetThreads() {
  retired = [];
  current = { moment: { thread: 0, clock: [1], mutexes: [] }, start: machine.site };
  threads = [current];
  holders.clear();
  mutexCount = 0;
}

export function retireThreads() {
  retired = threads.filter(({ joined }) => joined);
}

/** A thread that is wholly in the starter's past may as well be the same as the new one. */
function freeNumber(): number {
  const index = retired.findIndex(({ moment: { thread, clock } }) => current.moment.clock[thread] >= clock[thread]);
  return index < 0 ? threads.length : retired.splice(index, 1)[0].moment.thread;
}

export const currentMoment = () => current.moment;

function tick(thread: Thread, seen: readonly number[] = []) {
  const { clock, thread: own } = thread.moment;
  charge(50 + 4 * threads.length);
  const next = threads.map((_, index) => Math.max(clock[index] ?? 0, seen[index] ?? 0) + Number(index === own));
  thread.moment = { ...thread.moment, clock: next };
}

function runThread(thread: Thread) {
  const { body } = thread;
  if (!body) return;
  const [outer, { result, site }] = [current, machine];
  thread.body = undefined;
  current = thread;
  body();
  thread.finished = true;
  current = outer;
  Object.assign(machine, { result, site });
}

/** Gives the number that the std::thread object keeps. */
export function startThread(start: Span, body: () => void): number {
  const number = freeNumber();
  if (number > MAX_THREADS) {
    halt("PG-limit-threads", start, `The program starts more than ${MAX_THREADS} threads, which is the limit.`);
  }
  const thread: Thread = { moment: { thread: number, clock: [], mutexes: [] }, start, body, starter: current };
  threads[number] = thread;
  tick(thread, current.moment.clock);
  tick(current);
  if (current.moment.mutexes.length === 0) runThread(thread);
  return thread.moment.thread;
}

const threadAt = (address: number): Thread | undefined => threads[memory.i32[address >> 2] || -1];

export const isJoinable = (address: number) => threadAt(address) !== undefined;

export function joinThread(address: number) {
  const thread = threadAt(address);
  if (!thread)
    halt("PG-thread", undefined, "This thread cannot be joined: it was never started, or is already joined.");
  current.awaits = thread;
  runThread(thread);
  current.awaits = undefined;
  if (!thread.finished) halt("PG-deadlock", undefined, "This joins a thread that is itself waiting for this one.");
  tick(current, thread.moment.clock);
  thread.joined = true;
  storeWord(address, 0);
}

export function destroyThread(address: number) {
  const thread = threadAt(address);
  if (!thread) return;
  const message = "This thread is never joined. Destroying a `std::thread` that is still joinable ends the program.";
  halt("PG-thread", thread.start, message, "Call `join()` on it before it goes out of scope.");
}

function mutexAt(address: number): number {
  if (memory.i32[address >> 2] === 0) storeWord(address, ++mutexCount);
  return memory.i32[address >> 2];
}

export function lockMutex(address: number) {
  const mutex = mutexAt(address);
  const holder = holders.get(mutex);
  if (holder) {
    const locked = `locked on line ${holder.at.line}`;
    if (holder.thread === current)
      halt("PG-deadlock", undefined, `This thread already holds this mutex, ${locked}, so it waits forever.`);
    if (holder.thread.finished || holder.thread.awaits === current) {
      const who = holder.thread.finished ? "has ended without unlocking it" : "is waiting to join this one";
      halt("PG-deadlock", undefined, `This waits forever: the mutex was ${locked} by a thread that ${who}.`);
    }
    const message = `This thread would have to wait for the mutex ${locked}. The playground runs each thread to its end, and does not model this wait.`;
    halt(NOT_MODELLED, undefined, message);
  }
  charge(200 + 4 * current.moment.mutexes.length);
  holders.set(mutex, { thread: current, at: machine.site });
  current.moment = { ...current.moment, mutexes: [...current.moment.mutexes, mutex] };
}

export function unlockMutex(address: number) {
  const mutex = mutexAt(address);
  if (holders.get(mutex)?.thread !== current)
    halt("PG-thread", undefined, "This unlocks a mutex that the thread does not hold.");
  charge(200 + 4 * current.moment.mutexes.length + threads.length);
  holders.delete(mutex);
  const mutexes = current.moment.mutexes.filter((held) => held !== mutex);
  current.moment = { ...current.moment, mutexes };
  if (mutexes.length === 0) for (const thread of threads) if (thread.starter === current) runThread(thread);
}
