// The layout of each subresource, as submitted work leaves it.
import type { Aspect } from "../../gpu/images/format";
import { enumName, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { Live } from "../core/objects";
import { code } from "../core/words";
import { ASPECTS } from "../images/formatFeatures";
import type { ImageRange } from "../images/ranges";
import { placeOfCall } from "./hazardReport";
import { subresourcesOf } from "./hazards";

type Image = Live<"VkImage">;

interface State {
  layout: number;
  setBy?: Call;
  /** The latest copy, blit, resolve or clear that has used it in this layout. */
  lastTransfer?: Call;
  /** The execution of a command buffer that last set or relied on it. */
  knownTo?: object;
  /** A mismatch has been reported, so what the program believes is unknown until the next transition. */
  disputed?: boolean;
}

export interface Mismatch {
  /** "is still `A`, as the barrier on line 7 left it". */
  actual: string;
  layout: number;
  lastTransfer?: Call;
  /** The same command buffer has set or used the layout before. */
  wasKnown: boolean;
}

export const spellLayout = (layout: number): string => code(spellValue("VkImageLayout", layout));

/** What a layout means for one aspect: the combined and the general names stand for those of each. */
function meaning(layout: number, aspect: Aspect): string {
  const name = enumName("VkImageLayout", layout)?.replace(/^VK_IMAGE_LAYOUT_|_OPTIMAL$/g, "") ?? String(layout);
  if (aspect === "color") return { ATTACHMENT: "COLOR_ATTACHMENT", READ_ONLY: "SHADER_READ_ONLY" }[name] ?? name;
  const mixed = /^DEPTH_(READ_ONLY|ATTACHMENT)_STENCIL_(\w+)$/.exec(name);
  return mixed ? mixed[aspect === "depth" ? 1 : 2] : name.replace(/^(DEPTH_)?(STENCIL_)?/, "");
}

export const isSameLayout = (a: number, b: number, aspect: Aspect): boolean =>
  a === b || meaning(a, aspect) === meaning(b, aspect);

function describe(image: Image, index: number, { layout, setBy }: State): string {
  const level = Math.floor(index / image.layers) % image.levels;
  const parts = [image.levels > 1 && `mip level ${level}`, image.layers > 1 && `layer ${index % image.layers}`];
  const subject = parts.filter(Boolean).join(", ");
  const how = setBy
    ? `as ${code(setBy.site.name)} on ${placeOfCall(setBy)} left it`
    : "since no submitted command has changed it";
  return `${subject ? `its ${subject}` : "it"} is in ${spellLayout(layout)}, ${how}`;
}

export class Layouts {
  private readonly states = new Map<Image, State[]>();

  /** Without `knowsImages`, a layout is whatever its first use expects. */
  constructor(private knowsImages: boolean) {}

  /** For a faulty command that may have been meant to change any layout. */
  forget(): void {
    this.states.clear();
    this.knowsImages = false;
  }

  private of(image: Image): State[] {
    const states = this.states.get(image) ?? [];
    this.states.set(image, states);
    return states;
  }

  expect(range: ImageRange, layout: number, call: Call, execution: object): Mismatch | undefined {
    const { image } = range;
    const states = this.of(image);
    const isTransfer = /^vkCmd(Copy|Blit|Resolve|Clear)/.test(call.name);
    let mismatch: Mismatch | undefined;
    for (const index of subresourcesOf(range)) {
      states[index] ??= { layout: this.knowsImages ? image.initialLayout : layout };
      const state = states[index];
      const aspect = ASPECTS[Math.floor(index / image.layers / image.levels)];
      if (state.disputed) continue;
      if (!isSameLayout(state.layout, layout, aspect)) {
        mismatch ??= {
          actual: describe(image, index, state),
          layout: state.layout,
          lastTransfer: state.lastTransfer,
          wasKnown: state.knownTo === execution,
        };
        state.disputed = !image.givenBy;
      } else {
        state.knownTo = execution;
        if (isTransfer) state.lastTransfer = call;
      }
    }
    return mismatch;
  }

  /** `disputed`: the command was wrong, so it is unclear what it meant. */
  set(range: ImageRange, layout: number, setBy: Call, execution: object, disputed = false): void {
    const states = this.of(range.image);
    for (const index of subresourcesOf(range)) states[index] = { layout, setBy, knownTo: execution, disputed };
  }
}
