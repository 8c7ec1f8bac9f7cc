// Bounds on the work that a program can make the model do.
import { Halt } from "../../language/library";
import { MAX_COMMANDS, MAX_MEMORY_BYTES, MAX_OBJECTS } from "../../limits";

/** Of the arrays handed to Vulkan, over the whole run. */
const MAX_ELEMENTS = 10 * MAX_COMMANDS;

const figure = (amount: number) => amount.toLocaleString("en-US");

function refuse(id: string, what: string): never {
  throw new Halt({
    id,
    message: `${what}, which is the playground's limit.`,
    fix: "Look for a loop that runs too long.",
  });
}

export class Budget {
  private calls = 0;
  private executed = 0;
  private elements = 0;
  private bufferBytes = 0;

  /** Each frame that is asked for may do as much as a whole snippet. */
  renew(): void {
    this.calls = this.executed = this.elements = 0;
  }

  spendCall(): void {
    if (++this.calls > MAX_COMMANDS)
      refuse("PG-limit-commands", `The program calls more than ${figure(MAX_COMMANDS)} Vulkan commands`);
  }

  spendExecution(commands: number): void {
    this.executed += commands;
    if (this.executed > MAX_COMMANDS)
      refuse("PG-limit-commands", `The queue would execute more than ${figure(MAX_COMMANDS)} commands`);
  }

  spendElements(amount: number): void {
    this.elements += amount;
    if (this.elements > MAX_ELEMENTS)
      refuse("PG-limit-commands", `The program passes more than ${figure(MAX_ELEMENTS)} array elements to Vulkan`);
  }

  spendBufferBytes(amount: number): void {
    this.bufferBytes += amount;
    if (this.bufferBytes > MAX_MEMORY_BYTES)
      refuse("PG-limit-memory", `The program's buffers take more than ${MAX_MEMORY_BYTES / 2 ** 20} MiB`);
  }

  allowObjects(total: number): void {
    if (total > MAX_OBJECTS)
      refuse("PG-limit-objects", `The program creates more than ${figure(MAX_OBJECTS)} Vulkan objects`);
  }
}
