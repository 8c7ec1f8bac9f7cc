import type { CDPSession, Page } from "playwright-core";

interface Usage {
  usedSize: number;
  /** Array buffers and long strings. */
  backingStorageSize: number;
}

const total = ({ usedSize, backingStorageSize }: Usage) => usedSize + backingStorageSize;

/** Playwright opens no DevTools session on a worker, so the page's own carries the messages. */
async function askWorker(session: CDPSession, sessionId: string, method: string): Promise<Usage> {
  const answer = new Promise<Usage>((resolve) => {
    session.on("Target.receivedMessageFromTarget", function listen({ message }) {
      const { id, result } = JSON.parse(message);
      if (id === undefined) return;
      session.off("Target.receivedMessageFromTarget", listen);
      resolve(result);
    });
  });
  await session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method }) });
  return answer;
}

/** The bytes in use after a full garbage collection. */
export async function heapsOf(page: Page): Promise<{ page: number; workers: number }> {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const heaps = { page: total(await session.send("Runtime.getHeapUsage")), workers: 0 };
  const { targetInfos } = await session.send("Target.getTargets", { filter: [{ type: "worker" }] });
  for (const { targetId } of targetInfos) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId });
    await askWorker(session, sessionId, "HeapProfiler.collectGarbage");
    heaps.workers += total(await askWorker(session, sessionId, "Runtime.getHeapUsage"));
  }
  await session.detach();
  return heaps;
}
