// The scene's images in WebGL. Row 0 is Vulkan's top row, so that nothing needs a flip until it is shown.

import type { Rect } from "../drawState";
import { toByte } from "../images/numbers";
import { componentsOf, type Texels } from "../images/texels";
import type { ClearValue, Image, Plane } from "../resources";
import type { ImageTransfer } from "../work";
import { glFormatOf, pixelsOf } from "./glFormats";

const MAX_COLOR_ATTACHMENTS = 4;

/** The depth that WebGL stores for a vertex at `depth`, after its trip through -1 to 1. */
const storedDepth = (depth: number) => (Math.fround(depth * 2 - 1) + 1) / 2;

const shapeOf = (image: Image) =>
  [glFormatOf(image).internal, image.width, image.height, image.layers, image.levels, image.samples].join();

/** An array texture or, for several samples, a renderbuffer. */
type Storage = ({ texture: WebGLTexture } | { renderbuffer: WebGLRenderbuffer }) & {
  shape: string;
  /** By `placeOf`: the bytes that were uploaded there, until something draws over them. */
  uploaded: Map<string, Uint8Array>;
};

/** The same bytes mean other texels in another format. */
const placeOf = ({ image, level, layer }: Plane) => `${level} ${layer} ${image.format.name}`;

export class GlImages {
  private held = new Map<Image, Storage>();
  /** Those of the picture before. An edit mostly needs the same again. */
  private spare: Storage[] = [];
  private readonly drawing: WebGLFramebuffer;
  private readonly reading: WebGLFramebuffer;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.drawing = gl.createFramebuffer();
    this.reading = gl.createFramebuffer();
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  }

  /** Images that are to get the texels which a texture already has get that texture. */
  beginPicture(uploads: readonly Texels[]): void {
    this.spare.push(...this.held.values());
    this.held = new Map();
    for (const { plane, bytes } of uploads) {
      if (this.held.has(plane.image)) continue;
      const [place, shape] = [placeOf(plane), shapeOf(plane.image)];
      const found = this.spare.findIndex((each) => each.uploaded.get(place) === bytes && each.shape === shape);
      if (found >= 0) this.held.set(plane.image, this.spare.splice(found, 1)[0]);
    }
  }

  endPicture(): void {
    for (const storage of this.spare.splice(0)) {
      if ("texture" in storage) this.gl.deleteTexture(storage.texture);
      else this.gl.deleteRenderbuffer(storage.renderbuffer);
    }
  }

  bind(image: Image, unit: number): void {
    const { gl } = this;
    gl.activeTexture(gl.TEXTURE0 + unit);
    const storage = this.storageOf(image);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, "texture" in storage ? storage.texture : null);
  }

  upload(texels: Texels): void {
    const { gl } = this;
    const { image, level, layer, width, height } = texels.plane;
    const { upload, exact } = glFormatOf(image);
    const { uploaded } = this.storageOf(image);
    if (!upload || uploaded.get(placeOf(texels.plane)) === texels.bytes) return;
    uploaded.set(placeOf(texels.plane), texels.bytes);
    this.bind(image, 0);
    const [format, type] = [gl[upload.format] as GLenum, gl[upload.type] as GLenum];
    gl.texSubImage3D(
      gl.TEXTURE_2D_ARRAY,
      level,
      0,
      0,
      layer,
      width,
      height,
      1,
      format,
      type,
      pixelsOf(texels, upload.type, exact),
    );
  }

  /** Makes these the planes that are drawn into. */
  attach(colors: readonly (Plane | undefined)[], depthStencil?: Plane): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.drawing);
    for (let i = 0; i < MAX_COLOR_ATTACHMENTS; i++)
      this.attachOne(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + i, colors[i]);
    this.attachOne(gl.DRAW_FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT);
    const point = depthStencil?.image.format.stencil ? gl.DEPTH_STENCIL_ATTACHMENT : gl.DEPTH_ATTACHMENT;
    if (depthStencil) this.attachOne(gl.DRAW_FRAMEBUFFER, point, depthStencil);
    gl.drawBuffers(colors.map((plane, i) => (plane ? gl.COLOR_ATTACHMENT0 + i : gl.NONE)));
  }

  clear(plane: Plane, area: Rect, value: ClearValue): void {
    const { gl } = this;
    const components = componentsOf(value, plane);
    if (!components) return;
    const [{ numeric, bits }] = plane.layout.channels;
    this.writeFreely(plane, area);
    if (plane.aspect === "stencil") gl.clearBufferiv(gl.STENCIL, 0, [components[0] & 0xff]);
    else if (plane.aspect === "depth") gl.clearBufferfv(gl.DEPTH, 0, [storedDepth(components[0])]);
    // GPUs differ in how they round a clear.
    else
      gl.clearBufferfv(
        gl.COLOR,
        0,
        components.map((c) => (numeric === "UNORM" && bits === 8 ? toByte(c) / 255 : c)),
      );
  }

  blit(from: Plane, source: Rect, to: Plane, area: Rect, filter: ImageTransfer["filter"]): void {
    const { gl } = this;
    const corners = ({ x, y, width, height }: Rect) => [x, y, x + width, y + height] as const;
    this.writeFreely(to, to);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.reading);
    this.attachOne(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, from);
    gl.blitFramebuffer(
      ...corners(source),
      ...corners(area),
      gl.COLOR_BUFFER_BIT,
      filter === "linear" ? gl.LINEAR : gl.NEAREST,
    );
    this.attachOne(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  }

  private writeFreely(plane: Plane, { x, y, width, height }: Rect): void {
    const { gl } = this;
    if (plane.aspect === "color") this.attach([plane]);
    else this.attach([], plane);
    gl.scissor(x, y, width, height);
    gl.colorMask(true, true, true, true);
    gl.depthMask(true);
    gl.stencilMask(0xff);
  }

  private attachOne(target: GLenum, point: GLenum, plane?: Plane): void {
    const storage = plane && this.storageOf(plane.image);
    if (plane && target === this.gl.DRAW_FRAMEBUFFER) storage?.uploaded.delete(placeOf(plane));
    if (storage && "texture" in storage)
      this.gl.framebufferTextureLayer(target, point, storage.texture, plane.level, plane.layer);
    else this.gl.framebufferRenderbuffer(target, point, this.gl.RENDERBUFFER, storage?.renderbuffer ?? null);
  }

  private storageOf(image: Image): Storage {
    let storage = this.held.get(image);
    if (!storage) {
      const shape = shapeOf(image);
      const found = this.spare.findIndex((each) => each.shape === shape);
      storage = found < 0 ? this.create(image, shape) : this.spare.splice(found, 1)[0];
      storage.uploaded.clear();
      this.held.set(image, storage);
    }
    return storage;
  }

  private create(image: Image, shape: string): Storage {
    const { gl } = this;
    const { width, height, layers, levels, samples } = image;
    const internal = gl[glFormatOf(image).internal] as GLenum;
    if (samples > 1) {
      const renderbuffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, internal, width, height);
      return { shape, renderbuffer, uploaded: new Map() };
    }
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, texture);
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, levels, internal, width, height, layers);
    // Shaders only fetch texels, but a texture whose filter its format cannot do reads as black.
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST);
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    return { shape, texture, uploaded: new Map() };
  }
}
