// The worker's end of a WorkerClient.

export type WorkerMessage<Answer> =
  { kind: "ready" } | { kind: "answer"; answer: Answer } | { kind: "error"; message: string };

/** Answers requests one at a time, in their order. */
export function serve<Request, Answer>(
  answerTo: (request: Request) => Answer,
  buffersToMove?: (answer: Answer) => ArrayBuffer[],
) {
  const post = (message: WorkerMessage<Answer>, transfer?: ArrayBuffer[]) => postMessage(message, { transfer });
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    try {
      const answer = answerTo(data);
      post({ kind: "answer", answer }, buffersToMove?.(answer));
    } catch (error) {
      post({ kind: "error", message: String(error) });
    }
  });
  post({ kind: "ready" });
}
