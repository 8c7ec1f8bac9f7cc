// The device's objects, by handle.

import type { CallSite, Pointer } from "../../language/library";
import type { Call } from "./call";
import type { Recording } from "./recording";

export interface CommandPool {
  family: number;
  allowsReset: boolean;
  buffers: Set<Live<"VkCommandBuffer">>;
}

export interface CommandBuffer {
  pool: Live<"VkCommandPool">;
  secondary: boolean;
  /** Absent in the initial state. */
  recording?: Recording;
}

/** What each kind of object holds. A subject adds its kinds by declaration merging. */
export interface Kinds {
  VkCommandPool: CommandPool;
  VkCommandBuffer: CommandBuffer;
}

export type Kind = keyof Kinds;

export interface Identity {
  kind: Kind;
  handle: number;
  /** Absent for the objects that exist from the start. */
  creation?: CallSite;
  createdBy?: Call;
  /** The object that it comes and goes with, such as its pool. It is no leak by itself. */
  owner?: Identity;
  /** The instance that it was made from, for a device, a surface or a debug callback. */
  parent?: Identity;
  /** What the program has named it through VK_EXT_debug_utils. */
  debugName?: string;
  /** What messages call it, where the program has not named it: "swapchain image 1". */
  label?: string;
  /** Where its handle was first stored. */
  home?: { pointer: Pointer<number>; index: number };
  destroyedOn?: number;
  /** Its creation broke a rule, so what uses it is undefined. */
  broken?: boolean;
  /** The recordings that refer to it. */
  users?: Set<Recording>;
}

export type Live<K extends Kind> = Kinds[K] & Identity;

const FIRST_HANDLE = 0x2000;
const HANDLE_SPACING = 0x10;

const REMEMBERED_DESTROYED = 64;

const FREED = /^Vk(CommandBuffer|DeviceMemory|DescriptorSet)$/;

export class Objects {
  private readonly byHandle = new Map<number, Identity>();
  private made = 0;
  private sizeAfterForgetting = 0;

  get size(): number {
    return this.byHandle.size;
  }

  add<K extends Kind>(kind: K, body: Kinds[K], identity: Partial<Identity>): Live<K> {
    const handle = FIRST_HANDLE + this.made++ * HANDLE_SPACING;
    const object = Object.assign(body, { kind, handle, ...identity });
    this.byHandle.set(object.handle, object);
    return object;
  }

  /** Play may make and destroy objects in every frame. The latest stay known, for the messages about their handles. */
  forgetDestroyed(): void {
    if (this.size < this.sizeAfterForgetting + REMEMBERED_DESTROYED) return;
    const destroyed = [...this.byHandle.values()].filter(({ destroyedOn }) => destroyedOn !== undefined);
    for (const { handle } of destroyed.slice(0, -REMEMBERED_DESTROYED)) this.byHandle.delete(handle);
    this.sizeAfterForgetting = this.size;
  }

  /** In the order of their creation. */
  alive(): Identity[] {
    return [...this.byHandle.values()].filter(({ destroyedOn }) => destroyedOn === undefined);
  }

  all<K extends Kind>(kind: K): Live<K>[] {
    return this.alive().filter((object): object is Live<K> => object.kind === kind);
  }

  /** Whatever the handle names or once named. */
  identify(handle: number): Identity | undefined {
    return this.byHandle.get(handle);
  }

  find<K extends Kind>(kind: K, handle: number): Live<K> | undefined {
    const object = this.byHandle.get(handle);
    return object?.kind === kind && object.destroyedOn === undefined ? (object as Live<K>) : undefined;
  }

  /** Why the handle is not a live object of this kind, as the end of a sentence; undefined if it is one. */
  fault(kind: string, handle: number): string | undefined {
    if (!handle) return "is `VK_NULL_HANDLE`";
    const object = this.byHandle.get(handle);
    if (object?.kind === kind && object.destroyedOn === undefined) return undefined;
    const index = (handle - FIRST_HANDLE) / HANDLE_SPACING;
    if (!object && Number.isInteger(index) && index >= 0 && index < this.made)
      return "names an object that an earlier frame destroyed";
    if (!object) return `is 0x${handle.toString(16)}, which names no object`;
    if (object.kind !== kind) return `is a \`${object.kind}\`, not a \`${kind}\``;
    return `was ${FREED.test(kind) ? "freed" : "destroyed"} on line ${object.destroyedOn}`;
  }
}
