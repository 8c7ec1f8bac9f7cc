// What the inspector calls objects. Unlike a message it names dozens at once, so each needs a short name of its own.
import type { CallSite } from "../../language/library";
import { enumValue, hasBit } from "../../registry/registry";
import { nameOf, nounOf } from "../core/names";
import type { Identity } from "../core/objects";

/** The first usage that it has says what it is for. */
const PURPOSES: Partial<Record<Identity["kind"], Record<string, string>>> = {
  VkImage: {
    VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT: "depth image",
    VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT: "color image",
    VK_IMAGE_USAGE_STORAGE_BIT: "storage image",
    VK_IMAGE_USAGE_SAMPLED_BIT: "texture",
  },
  VkBuffer: {
    VK_BUFFER_USAGE_STORAGE_BUFFER_BIT: "storage buffer",
    VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT: "uniform buffer",
    VK_BUFFER_USAGE_VERTEX_BUFFER_BIT: "vertex buffer",
    VK_BUFFER_USAGE_INDEX_BUFFER_BIT: "index buffer",
    VK_BUFFER_USAGE_TRANSFER_SRC_BIT: "staging buffer",
  },
};

function purposeOf(object: Identity & { usage?: unknown }): string {
  const has = ([flag]: string[]) => typeof object.usage === "number" && hasBit(object.usage, enumValue(flag));
  return Object.entries(PURPOSES[object.kind] ?? {}).find(has)?.[1] ?? nounOf(object.kind);
}

export class ShortNames {
  private readonly given = new WeakMap<Identity, { text: string; isMadeUp: boolean }>();
  private readonly counts = new Map<string, number>();
  private readonly callersOf = new Map<CallSite, Set<number | undefined>>();

  /** Call it at an object's first use: by the end of the run, its variable is gone. */
  note(object: Identity): { text: string; isMadeUp: boolean } {
    const known = this.given.get(object);
    if (known) return known;
    const { creation, createdBy, label } = object;
    const own = nameOf(object);
    const isMadeUp = creation !== undefined && !label && !own.startsWith("`");
    const stem = isMadeUp ? purposeOf(object) : own;
    const number = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, number);
    if (creation)
      this.callersOf.set(creation, (this.callersOf.get(creation) ?? new Set()).add(createdBy?.callers[0]?.line));
    const name = {
      isMadeUp,
      text: isMadeUp ? `${stem} ${number}` : number > 1 && !label ? `${stem} (${number})` : stem,
    };
    this.given.set(object, name);
    return name;
  }

  /** "`albedo`"; or "{texture 2@31}", which leads to line 31, where it was made. */
  of(object: Identity): string {
    const { text, isMadeUp } = this.note(object);
    const { creation, createdBy, debugName } = object;
    if (debugName && isMadeUp) return nameOf(object);
    if (!isMadeUp || !creation) return text;
    // A function that makes them for several callers does not tell them apart.
    const caller = (this.callersOf.get(creation)?.size ?? 0) > 1 && createdBy?.callers[0]?.line;
    return `{${text}@${caller || creation.span.line}}`;
  }
}
