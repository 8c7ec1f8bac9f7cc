// The worker's end of a WorkerClient.

export type WorkerMessage<Answer> =
  { kind: "ready" } | { kind: "answer"; answer: Answer } | { kind: "error"; message: string };

/** Answers requests in their order, since the client sends the next only after an answer. */
export function serve<Request, Answer>(
  answerTo: (request: Request) => Answer | Promise<Answer>,
  buffersToMove?: (answer: Answer) => ArrayBuffer[],
) {
  const post = (message: WorkerMessage<Answer>, transfer?: ArrayBuffer[]) => postMessage(message, { transfer });
  addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    try {
      const answer = await answerTo(data);
      post({ kind: "answer", answer }, buffersToMove?.(answer));
    } catch (error) {
      post({ kind: "error", message: String(error) });
    }
  });
  post({ kind: "ready" });
}
