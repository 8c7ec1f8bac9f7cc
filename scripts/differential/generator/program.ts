import { chooseDevice, deviceStatement } from "./device";
import { recordFrames } from "./frames";
import { makeMistake } from "./mistakes";
import { Random } from "./random";
import { Source } from "./source";

export interface Program {
  text: string;
  /** Absent where the program is meant to be valid. */
  mistake?: string;
}

/** The same seed always gives the same program: a valid one for an even seed, a slightly wrong one for an odd seed. */
export function generateProgram(seed: number): Program {
  const random = new Random(Math.imul(seed + 1, 0x9e3779b1));
  const device = chooseDevice(random);
  const source = new Source(random, device);
  recordFrames(source);
  const valid = [
    ...(device.isDefault ? [] : [deviceStatement(device)]),
    ...source.declarations,
    ...source.commands,
    ...source.cleanUp,
  ];
  const { mistake, lines } = seed % 2 ? makeMistake(valid, random, device) : { mistake: undefined, lines: valid };
  return { text: [`// Seed ${seed}: ${mistake ?? "valid"}.`, ...lines, ""].join("\n"), mistake };
}
