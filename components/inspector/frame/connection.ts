// Asks about the run that the picture shows: a checked run in a worker of the inspector's own, a paused frame in Play's.
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Project } from "@/engine/files";
import type { Answer, Query, Questions } from "@/engine/inspect/inspection";
import type { Timeline } from "@/engine/timeline";
import { createSender } from "../../playground/run/delta";
import { spawnEngine } from "../../playground/run/engineClient";
import { WorkerClient } from "../../playground/run/WorkerClient";
import type { PlaygroundState, Store } from "../../playground/store";
import type { InspectRequest } from "./messages";

const worker = new WorkerClient<InspectRequest<Project>, Answer>(spawnEngine, () => {
  const send = createSender();
  return { encode: (request) => ({ ...request, project: send(request.project) }), decode: (answer: Answer) => answer };
});

/** Frees the deeper record. The next question starts the worker again. */
export const disconnect = () => worker.stop();

/** A run that stands still is known by its timeline. */
export function stillTimeline({ play, pictured }: PlaygroundState): Timeline | undefined {
  if (play && (play.status !== "paused" || !pictured?.timeline.steps.length)) return undefined;
  return pictured?.timeline;
}

let runs = 0;

export class Connection {
  private static readonly known = new WeakMap<Timeline, Connection>();
  private readonly send: (query: Query) => Promise<Answer>;

  private constructor(
    private readonly store: Store,
    readonly timeline: Timeline,
  ) {
    const { play, project: typed, picturedProject: project = typed } = store.get();
    const run = ++runs;
    this.send = play?.inspect ?? ((query) => worker.call({ project, run, query }));
  }

  static to(store: Store): Connection | undefined {
    const timeline = stillTimeline(store.get());
    if (timeline && !Connection.known.has(timeline)) Connection.known.set(timeline, new Connection(store, timeline));
    return timeline && Connection.known.get(timeline);
  }

  private get isCurrent(): boolean {
    return stillTimeline(this.store.get()) === this.timeline;
  }

  /** Undefined once the picture shows another run. */
  async ask<Name extends keyof Questions>(query: Query<Name>): Promise<Answer<Name> | undefined> {
    if (!this.isCurrent) return undefined;
    const answer = await this.send(query).catch(({ message }: Error) => ({
      refusal: `The engine did not answer: ${message}.`,
    }));
    return this.isCurrent ? (answer as Answer<Name>) : undefined;
  }
}

export interface Reply<Name extends keyof Questions> {
  value?: ReturnType<Questions[Name]>;
  refusal?: string;
  /** What `value` answers, and who gave it. */
  args?: Parameters<Questions[Name]>;
  from?: Connection;
  /** It is the answer to an earlier question, and the next is on its way. */
  isStale: boolean;
}

/**
 * Only one question is under way at a time, and those that it overtakes are never asked. A slow one should `wait`
 * some milliseconds, so that it does not hold up quick ones while the reader keeps stepping.
 */
export function useAnswer<Name extends keyof Questions>(
  connection: Connection | undefined,
  name: Name,
  args: Parameters<Questions[Name]> | undefined,
  wait = 0,
): Reply<Name> {
  const key = JSON.stringify(args);
  const [reply, setReply] = useState<Omit<Reply<Name>, "isStale"> & { key?: string }>({});
  const underWay = useRef<Promise<void>>(undefined);
  const ask = useEffectEvent(async () => {
    const answer = args && (await connection?.ask({ name, args }));
    if (answer) setReply({ ...answer, args, key, from: connection });
  });
  useEffect(() => {
    if (!connection || !key) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      await underWay.current;
      if (isWanted) underWay.current = ask();
    }, wait);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [connection, key, wait]);
  return { ...reply, isStale: reply.key !== key || reply.from !== connection };
}
