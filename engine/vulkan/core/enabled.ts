// What the implicit rules need to know of the device that a call is made on.
import type { Providers } from "../../registry/facts";
import type { Remedy } from "../../remedy";

export interface Advice {
  fix: string;
  remedies?: Remedy[];
}

export interface QueueFamily {
  flags: readonly string[];
  /** The same in words. */
  does: string;
}

export interface Enabled {
  /** A snippet's device. Only there may advice name the `pg…` helpers and the given objects. */
  readonly isGiven: boolean;
  /** "1.3". */
  readonly version: string;
  readonly minorVersion: number;
  readonly features: ReadonlySet<string>;
  readonly families: readonly QueueFamily[];
  /** Takes an extension, or a core version such as VK_VERSION_1_1. */
  enables(name: string): boolean;
  provides(providers: Providers | undefined): boolean;
  /** Whether the feature could have been enabled. */
  supports(feature: string): boolean;
  /** False for a feature that can be asked for, but whose use the playground does not model. */
  models(feature: string): boolean;
  /** How to enable the feature. `otherwise` says how to do without, with no full stop. */
  enabling(feature: string, otherwise?: string): Advice;
  /** How to get what these versions or extensions bring, as a sentence without its full stop. */
  providing(providers: Providers): string;
}

export const canRun = (family: QueueFamily | undefined, anyOf: readonly string[]): boolean =>
  !family || anyOf.some((flag) => family.flags.includes(flag));
