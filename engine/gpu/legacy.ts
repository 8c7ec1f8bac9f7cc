// Turns the given shaders' draws into work, until the Vulkan model makes work itself.
import { givenCode } from "../shaders/given";
import type { Shader } from "../shaders/reflection";
import { readModule, shaderOf } from "../shaders/shader";
import { type Aspect, type Format, formatNamed, type TexelLayout } from "./images/format";
import type * as Old from "./operations";
import { FRAMEBUFFER_SIZE } from "./operations";
import type { ClearValue, Image, ImageView } from "./resources";
import type { Attribute, Clear, Draw, RenderTarget, Work } from "./work";

const given = new Map<string, Shader>();

function givenShader(name: "vertex" | "smooth" | "flat"): Shader {
  const stage = name === "vertex" ? "vertex" : "fragment";
  const shader = given.get(name) ?? (shaderOf(readModule(givenCode(name)), "main", stage) as Shader);
  given.set(name, shader);
  return shader;
}

function view(name: string, formatName: string, aspects: Aspect[], initial: ClearValue): ImageView {
  const format = formatNamed(formatName) as Format;
  const size = FRAMEBUFFER_SIZE;
  const image = { name, format, width: size, height: size, layers: 1, levels: 1, samples: 1, initial };
  return {
    image,
    aspects,
    baseLevel: 0,
    levelCount: 1,
    baseLayer: 0,
    layerCount: 1,
    type: "2d",
    format,
    swizzle: "rgba",
  };
}

const layouts = new WeakMap<Old.AttributeFormat, TexelLayout>();

function layoutOf(format: Old.AttributeFormat): TexelLayout {
  if (!layouts.has(format)) {
    const [, numeric, bits] = /([a-z]+)(\d+)/.exec(format.type) ?? [];
    const letters = [...(format.bgr ? "BGRA" : "RGBA").slice(0, format.components)];
    const name = `VK_FORMAT_${letters.map((letter) => letter + bits).join("")}_${numeric === "float" ? "SFLOAT" : numeric.toUpperCase()}`;
    layouts.set(format, formatNamed(name)?.color as TexelLayout);
  }
  return layouts.get(format) as TexelLayout;
}

export class LegacyWork {
  screen?: Image;
  private readonly color = view("`colorView`", "VK_FORMAT_R8G8B8A8_UNORM", ["color"], { color: [0, 0, 0, 1] });
  private readonly depth = view("`depthView`", "VK_FORMAT_D32_SFLOAT_S8_UINT", ["depth", "stencil"], { depth: 1 });
  private readonly targets = new Map<Old.RenderTarget, RenderTarget>();
  private readonly buffers = new Map<ArrayBufferLike, Uint8Array>();

  convert(work: Work | Old.Operation): Work[] {
    if (work.kind === "clear" && !("target" in work)) return this.clears(work);
    if (work.kind !== "draw") return [work];
    const target = this.target(work.target);
    return [{ ...("position" in work ? this.draw(work) : work), target }];
  }

  private clears({ step, area, line = 1, ...value }: Old.Clear): Clear[] {
    this.screen = this.color.image;
    const aspects = (["color", "depth", "stencil"] as const).filter((aspect) => value[aspect] !== undefined);
    const span = { line, column: 1, endLine: line, endColumn: 2 };
    return aspects.map((aspect) => {
      const target = { ...(aspect === "color" ? this.color : this.depth), aspects: [aspect] };
      return { kind: "clear", step, span, target, area, value, by: "loadOp" };
    });
  }

  private target(old: Old.RenderTarget | RenderTarget): RenderTarget {
    if ("colors" in old) return old;
    this.screen = this.color.image;
    const target = this.targets.get(old) ?? {
      area: old.area,
      line: old.line,
      colors: old.hasColor ? [this.color] : [],
      depth: old.hasDepth ? this.depth : undefined,
      stencil: old.hasStencil ? this.depth : undefined,
    };
    this.targets.set(old, target);
    return target;
  }

  private range({ buffer, byteOffset, byteLength }: ArrayBufferView, line: number) {
    const bytes = this.buffers.get(buffer) ?? new Uint8Array(buffer);
    this.buffers.set(buffer, bytes);
    return { bytes, offset: byteOffset, size: byteLength, line };
  }

  private draw(draw: Old.Draw): Omit<Draw, "target"> {
    const attributes = [draw.position, draw.color].map(
      ({ bytes, bindLine, format, offset, stride, perInstance }, location): Attribute => ({
        location,
        buffer: this.range(bytes, bindLine),
        offset,
        stride,
        perInstance,
        layout: layoutOf(format),
      }),
    );
    const {
      indices,
      transform,
      discardedByLine: line,
      count,
      vertexOffset,
      firstIndex,
      instanceCount,
      firstInstance,
    } = draw;
    const size = indices?.BYTES_PER_ELEMENT === 2 ? 2 : 4;
    const range = indices && this.range(indices, 0);
    const skipped = firstIndex * size;
    return {
      kind: "draw",
      step: draw.step,
      span: draw.span,
      state: draw.state,
      stateLines: draw.stateLines,
      vertex: givenShader("vertex"),
      fragment: draw.shading === "none" ? undefined : givenShader(draw.shading),
      bindings: {
        sets: [],
        pushConstants: new Uint8Array(transform.buffer, transform.byteOffset, 64),
        pushLine: draw.transformLine,
      },
      attributes,
      indices: range && { buffer: { ...range, offset: range.offset - skipped, size: range.size + skipped }, size },
      range: { count, vertexOffset, firstIndex, instanceCount, firstInstance },
      condition:
        line === undefined
          ? undefined
          : { value: { bytes: new Uint8Array(4), offset: 0, size: 4, line }, inverted: false },
    };
  }
}
