import type { WorkerMessage } from "./serve";

/** The engine's own limits end a run far sooner, even on a slow device. */
const STUCK_SECONDS = 20;

interface Call<Request, Answer> {
  request: Request;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

/** Each new worker gets a new one, so both ends can leave out what the other has already been sent. */
interface Codec<Request, Answer> {
  encode(request: Request): unknown;
  decode(message: never): Answer;
}

/** Calls a worker that uses `serve`. It starts on the first call, and again after it has failed or been stopped. */
export class WorkerClient<Request, Answer> {
  private worker?: Worker;
  private ready = false;
  private readonly calls: Call<Request, Answer>[] = [];
  private watchdog?: ReturnType<typeof setTimeout>;
  private codec?: Codec<Request, Answer>;

  constructor(
    private readonly spawn: () => Worker,
    private readonly createCodec?: () => Codec<Request, Answer>,
  ) {}

  get busy(): boolean {
    return this.calls.length > 0;
  }

  call(request: Request): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.worker ??= this.start();
      if (this.calls.push({ request, resolve, reject }) === 1) this.sendNext();
    });
  }

  /** Ends the worker, and rejects the calls that are waiting. */
  stop(reason = "it was stopped") {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
    this.ready = false;
    for (const { reject } of this.calls.splice(0)) reject(new Error(reason));
  }

  private start(): Worker {
    const worker = this.spawn();
    this.codec = this.createCodec?.();
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage<Answer>>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = worker.onmessageerror = () => {
      if (worker === this.worker) this.stop(this.ready ? "it crashed" : "it could not be loaded");
    };
    return worker;
  }

  private receive(message: WorkerMessage<Answer>) {
    clearTimeout(this.watchdog);
    if (message.kind === "ready") this.ready = true;
    else if (message.kind === "answer")
      this.calls.shift()?.resolve(this.codec?.decode(message.answer as never) ?? message.answer);
    else this.calls.shift()?.reject(new Error(`it crashed with ${message.message}`));
    this.sendNext();
  }

  private sendNext() {
    if (!this.ready || !this.busy) return;
    const [{ request }] = this.calls;
    this.worker?.postMessage(this.codec?.encode(request) ?? request);
    this.watchdog = setTimeout(() => this.stop(`it gave no answer in ${STUCK_SECONDS} seconds`), STUCK_SECONDS * 1000);
  }
}
