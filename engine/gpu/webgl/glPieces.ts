// Draws batches of pieces.
import type { Pieces, Scene } from "../geometry/scene";
import { boundBytes, descriptorAt } from "../shading/descriptors";
import { attachmentsOf } from "../targets";
import type { Batch } from "./batches";
import { type Fitted, fitToGrid } from "./fitting";
import type { GlImages } from "./glImages";
import { applyState, featuresOf, plainState, tintOf } from "./glState";
import { attributesOf } from "./programSource";
import { activate, type Program, type Programs } from "./programs";

const MAX_ATTRIBUTES = 16;

export class GlPieces {
  /** Whether a shader with loops has drawn since `load`. */
  sawLoops = false;
  private readonly vertexArray: WebGLVertexArrayObject;
  private readonly corners: WebGLBuffer;
  private readonly blocks: WebGLBuffer[] = [];
  private loaded?: { pieces: Pieces; mayFit: boolean; first?: Fitted["first"] };
  /** The batch before, unless something else has changed WebGL's state since. */
  private latest?: { batch: Batch; program: Program };

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly images: GlImages,
    private readonly programs: Programs,
  ) {
    this.vertexArray = gl.createVertexArray();
    this.corners = gl.createBuffer();
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  }

  load(scene: Scene, mayFit: boolean): void {
    const { gl } = this;
    this.sawLoops = false;
    this.interrupt();
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.corners);
    if (scene.pieces === this.loaded?.pieces && mayFit === this.loaded.mayFit) return;
    const fitted = mayFit ? fitToGrid(scene) : undefined;
    const pieces = fitted ?? scene.pieces;
    this.loaded = { pieces: scene.pieces, mayFit, first: fitted?.first };
    gl.bufferData(gl.ARRAY_BUFFER, pieces.corners, gl.DYNAMIC_DRAW);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, pieces.indices, gl.DYNAMIC_DRAW);
  }

  interrupt(): void {
    this.latest = undefined;
  }

  /** With `queries`, a shader with loops draws a second time, and only the fragments whose loops did not end pass. */
  draw(batch: Batch, queries?: WebGLQuery[]): void {
    const { gl, latest } = this;
    const { draw, state } = batch;
    const program = this.programs.of(draw.fragment, featuresOf(draw, state));
    if (!program) return;
    const { colors, depth, stencil, size } = attachmentsOf(draw);
    if (latest?.batch.draw.target !== draw.target || latest.batch.state.written.join() !== state.written.join()) {
      this.images.attach(colors, depth ?? stencil);
      gl.drawBuffers(state.written.map((written, i) => (written ? gl.COLOR_ATTACHMENT0 + i : gl.NONE)));
      gl.viewport(0, 0, size.width, size.height);
    }
    if (latest?.program !== program) this.use(program, draw.cornerSize);
    if (latest?.program !== program || latest.batch.draw.fragment !== draw.fragment) this.bindResources(program, batch);
    this.latest = { batch, program };
    gl.uniform2f(program.uniforms.size, size.width, size.height);
    if (program.uniforms.tint) gl.uniform3fv(program.uniforms.tint, tintOf(state));
    const first = this.loaded?.first;
    const [start, end] = first ? [first[batch.start], first[batch.end]] : [batch.start, batch.end];
    const paint = () => gl.drawElements(gl.TRIANGLES, (end - start) * 3, gl.UNSIGNED_INT, start * 12);
    applyState(gl, state);
    paint();
    this.sawLoops ||= program.source.hasLoops;
    if (!queries || !program.source.hasLoops) return;
    const query = gl.createQuery();
    queries.push(query);
    applyState(gl, plainState(state.scissor, 0));
    gl.uniform1i(program.uniforms.checking, 1);
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    paint();
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
    gl.uniform1i(program.uniforms.checking, 0);
  }

  private use({ handle, source }: Program, cornerSize: number): void {
    const { gl } = this;
    activate(gl, handle);
    const attributes = attributesOf(source);
    attributes.forEach(({ at, size, flat }, location) => {
      gl.enableVertexAttribArray(location);
      if (flat) gl.vertexAttribIPointer(location, size, gl.UNSIGNED_INT, cornerSize * 4, at * 4);
      else gl.vertexAttribPointer(location, size, gl.FLOAT, false, cornerSize * 4, at * 4);
    });
    for (let location = attributes.length; location < MAX_ATTRIBUTES; location++) gl.disableVertexAttribArray(location);
  }

  private bindResources({ source, views }: Program, { draw: { fragment } }: Batch): void {
    const { gl } = this;
    if (!fragment) return;
    source.blocks.forEach(({ slot, size }, i) => {
      const bytes = new Uint8Array(size);
      bytes.set(boundBytes(fragment.bindings, slot).subarray(0, size));
      this.blocks[i] ??= gl.createBuffer();
      gl.bindBufferBase(gl.UNIFORM_BUFFER, i, this.blocks[i]);
      gl.bufferData(gl.UNIFORM_BUFFER, bytes, gl.DYNAMIC_DRAW);
    });
    source.images.forEach((slot, unit) => {
      const view = descriptorAt(fragment.bindings, slot)?.view;
      if (!view) return;
      this.images.bind(view.image, unit);
      gl.uniform4i(views[unit], view.baseLevel, view.levelCount, view.baseLayer, view.layerCount);
    });
  }
}
