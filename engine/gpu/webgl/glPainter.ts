import * as THREE from "three";
import { makeOpaque, toByte } from "../fragments/framebuffer";
import { intersect, WHOLE_FRAMEBUFFER } from "../geometry/rect";
import { EMPTY_SCENE, type Scene } from "../geometry/scene";
import { type Clear, FRAMEBUFFER_SIZE, type Rect } from "../operations";
import { type Batch, batchesOf } from "./batches";
import { createRenderer, releaseRenderer } from "./context";
import { PieceGeometry } from "./pieceGeometry";
import { applyState, createMaterials, storedDepth, variantOf } from "./pieceMaterial";

/** How the images start. */
const INITIAL: Clear = { kind: "clear", step: -1, area: WHOLE_FRAMEBUFFER, color: [0, 0, 0, 1], depth: 1, stencil: 0 };

interface Group extends THREE.GeometryGroup {
  item: Batch | Clear;
}

function coversEverything(item: Batch | Clear | undefined): boolean {
  if (item?.kind !== "clear" || !item.color || item.depth === undefined || item.stencil === undefined) return false;
  const { width, height } = intersect(item.area, WHOLE_FRAMEBUFFER);
  return width === FRAMEBUFFER_SIZE && height === FRAMEBUFFER_SIZE;
}

/** Draws scenes into a 512 × 512 target and shows that on a canvas. It draws only when asked. */
export class GlPainter {
  private readonly camera = new THREE.Camera();
  private readonly box = new THREE.Vector4();
  private readonly target = new THREE.WebGLRenderTarget(FRAMEBUFFER_SIZE, FRAMEBUFFER_SIZE, {
    minFilter: THREE.NearestFilter,
    magFilter: THREE.NearestFilter,
    stencilBuffer: true,
    depthTexture: new THREE.DepthTexture(FRAMEBUFFER_SIZE, FRAMEBUFFER_SIZE, THREE.FloatType),
  });
  private readonly mesh = new THREE.Mesh(new PieceGeometry(EMPTY_SCENE.pieces), createMaterials());
  private colorMask = 15;

  /** Undefined without WebGL 2. */
  static create(canvas: HTMLCanvasElement): GlPainter | undefined {
    canvas.width = canvas.height = FRAMEBUFFER_SIZE;
    const renderer = createRenderer(canvas, { antialias: false, depth: false, preserveDrawingBuffer: true });
    return renderer && new GlPainter(renderer);
  }

  private constructor(private readonly renderer: THREE.WebGLRenderer) {
    if (this.target.depthTexture) this.target.depthTexture.format = THREE.DepthStencilFormat;
    this.mesh.frustumCulled = false;
    // three draws a mesh's groups in order, and reads the material's state anew for each.
    this.mesh.onBeforeRender = (_renderer, _scene, _camera, _geometry, material, group: unknown) => {
      const { item } = group as Group;
      if (item.kind === "clear") return this.clear(item);
      this.restrict(item.state.scissor, item.state.colorMask);
      applyState(material as THREE.RawShaderMaterial, item.state);
    };
  }

  get lost(): boolean {
    return this.renderer.getContext().isContextLost();
  }

  draw(scene: Scene, step?: number): void {
    const { renderer, mesh } = this;
    if (!mesh.geometry.suits(scene.pieces)) {
      mesh.geometry.dispose();
      mesh.geometry = new PieceGeometry(scene.pieces);
    }
    mesh.geometry.load(scene.pieces);
    const items = batchesOf(scene, step);
    const fresh = items.findLastIndex(coversEverything);
    mesh.geometry.groups = (fresh < 0 ? [INITIAL, ...items] : items.slice(fresh)).map(
      (item): Group =>
        // three skips a group whose count is negative, once it has called onBeforeRender.
        item.kind === "clear"
          ? { item, start: 0, count: -1, materialIndex: 0 }
          : { item, start: item.start * 3, count: (item.end - item.start) * 3, materialIndex: variantOf(item.state) },
    );
    renderer.setRenderTarget(this.target);
    renderer.state.buffers.color.setLocked(true);
    renderer.render(mesh, this.camera);
    this.present();
  }

  /** The last picture drawn: 512 × 512 RGBA, opaque, top row first. */
  read(): Uint8Array {
    const pixels = new Uint8Array(FRAMEBUFFER_SIZE ** 2 * 4);
    this.renderer.readRenderTargetPixels(this.target, 0, 0, FRAMEBUFFER_SIZE, FRAMEBUFFER_SIZE, pixels);
    return makeOpaque(pixels);
  }

  dispose(): void {
    releaseRenderer(this.renderer);
  }

  /** Copies the target to the canvas, upright. */
  private present(): void {
    const { renderer } = this;
    const gl = renderer.getContext() as WebGL2RenderingContext;
    const size = FRAMEBUFFER_SIZE;
    this.restrict(WHOLE_FRAMEBUFFER, 15);
    renderer.state.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.blitFramebuffer(0, 0, size, size, 0, size, size, 0, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    renderer.setRenderTarget(null);
  }

  private restrict({ x, y, width, height }: Rect, colorMask: number): void {
    const { state } = this.renderer;
    state.setScissorTest(true);
    state.scissor(this.box.set(x, y, width, height));
    if (colorMask === this.colorMask) return;
    this.colorMask = colorMask;
    this.renderer.getContext().colorMask(!!(colorMask & 1), !!(colorMask & 2), !!(colorMask & 4), !!(colorMask & 8));
  }

  private clear({ area, color, depth, stencil }: Clear): void {
    const { buffers } = this.renderer.state;
    const gl = this.renderer.getContext();
    this.restrict(intersect(area, WHOLE_FRAMEBUFFER), 15);
    buffers.depth.setMask(true);
    buffers.stencil.setMask(0xff);
    if (color) {
      const [r, g, b, a] = color.map((value) => toByte(value) / 255);
      buffers.color.setClear(r, g, b, a, false);
    }
    if (depth !== undefined) buffers.depth.setClear(storedDepth(depth));
    if (stencil !== undefined) buffers.stencil.setClear(stencil & 0xff);
    const depthBit = depth === undefined ? 0 : gl.DEPTH_BUFFER_BIT;
    gl.clear((color ? gl.COLOR_BUFFER_BIT : 0) | depthBit | (stencil === undefined ? 0 : gl.STENCIL_BUFFER_BIT));
  }
}
