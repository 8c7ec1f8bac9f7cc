// Draws batches of pieces.
import { intersect } from "../geometry/rect";
import type { Pieces, Scene } from "../geometry/scene";
import { boundBytes, descriptorAt } from "../shading/descriptors";
import { attachmentsOf } from "../targets";
import type { Batch, FragmentState } from "./batches";
import { type Fitted, fitToGrid } from "./fitting";
import type { GlImages } from "./glImages";
import { applyState, featuresOf, plainState, tintOf } from "./glState";
import { COST, type Pacer, type Waiting } from "./pacing";
import { attributesOf } from "./programSource";
import { activate, type Program, type Programs } from "./programs";

const MAX_ATTRIBUTES = 16;
/** Of four bytes each. */
const ELEMENTS_AT_ONCE = 2 ** 21;
/** A batch with fewer pieces is drawn in bands of rows where it takes several turns. */
const MANY_PIECES = 1024;

export class GlPieces {
  /** Whether a shader with loops has drawn since `load`. */
  sawLoops = false;
  private readonly vertexArray: WebGLVertexArrayObject;
  private readonly corners: WebGLBuffer;
  private readonly blocks: WebGLBuffer[] = [];
  private loaded?: { pieces: Pieces; mayFit: boolean; first?: Fitted["first"] };
  /** Batches share a state only where they have the same shader and descriptors. */
  private readonly programFor = new Map<FragmentState, Program | undefined>();
  /** The batch before, unless something else has changed WebGL's state since. */
  private latest?: { batch: Batch; program: Program };

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly images: GlImages,
    private readonly programs: Programs,
    private readonly pacer: Pacer,
  ) {
    this.vertexArray = gl.createVertexArray();
    this.corners = gl.createBuffer();
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  }

  *load(scene: Scene, mayFit: boolean): Waiting {
    const { gl } = this;
    this.sawLoops = false;
    this.programFor.clear();
    this.interrupt();
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.corners);
    if (scene.pieces === this.loaded?.pieces && mayFit === this.loaded.mayFit) return;
    this.loaded = undefined;
    const fitted = mayFit ? fitToGrid(scene) : undefined;
    const { corners, indices } = fitted ?? scene.pieces;
    yield* this.fill(gl.ARRAY_BUFFER, corners);
    yield* this.fill(gl.ELEMENT_ARRAY_BUFFER, indices);
    this.loaded = { pieces: scene.pieces, mayFit, first: fitted?.first };
  }

  private *fill(target: GLenum, data: Float32Array | Uint32Array): Waiting {
    const { gl } = this;
    if (data.length <= ELEMENTS_AT_ONCE) return gl.bufferData(target, data, gl.DYNAMIC_DRAW);
    gl.bufferData(target, data.byteLength, gl.DYNAMIC_DRAW);
    for (let at = 0; at < data.length; at += ELEMENTS_AT_ONCE) {
      const part = data.subarray(at, at + ELEMENTS_AT_ONCE);
      yield* this.pacer.spend(part.byteLength * COST.uploadedByte);
      gl.bufferSubData(target, at * 4, part);
    }
  }

  interrupt(): void {
    this.latest = undefined;
  }

  /** For a batch that does not fit into the present turn. */
  *drawInTurns(batch: Batch, queries?: WebGLQuery[]): Waiting {
    const { start, end, state, cost } = batch;
    const byPieces = end - start >= MANY_PIECES;
    const total = byPieces ? end - start : state.scissor.height;
    for (let done = 0; done < total; ) {
      const size = Math.min(Math.ceil((total * this.pacer.allowance) / cost), total - done);
      yield* this.pacer.spend((cost * size) / total);
      if (byPieces) this.draw({ ...batch, start: start + done, end: start + done + size }, queries);
      else {
        const scissor = intersect(state.scissor, { ...state.scissor, y: state.scissor.y + done, height: size });
        this.draw({ ...batch, state: { ...state, scissor } }, queries);
      }
      done += size;
    }
  }

  /** With `queries`, a shader with loops draws a second time, and only the fragments whose loops did not end pass. */
  draw(batch: Batch, queries?: WebGLQuery[]): void {
    const { gl, latest, programFor } = this;
    const { draw, state } = batch;
    if (!programFor.has(state)) programFor.set(state, this.programs.of(draw.fragment, featuresOf(draw, state)));
    const program = programFor.get(state);
    if (!program) return;
    const before = latest?.batch;
    const isElsewhere =
      before?.draw.target !== draw.target || state.written.some((written, i) => written !== before.state.written[i]);
    const isOther = latest?.program !== program;
    const { colors, depth, stencil, size } = attachmentsOf(draw);
    if (isElsewhere) {
      this.images.attach(colors, depth ?? stencil);
      gl.drawBuffers(state.written.map((written, i) => (written ? gl.COLOR_ATTACHMENT0 + i : gl.NONE)));
      gl.viewport(0, 0, size.width, size.height);
    }
    if (isOther) this.use(program, draw.cornerSize);
    if (isOther || before?.draw.fragment !== draw.fragment) this.bindResources(program, batch);
    if (isOther || isElsewhere) gl.uniform2f(program.uniforms.size, size.width, size.height);
    if (program.uniforms.tint) gl.uniform3fv(program.uniforms.tint, tintOf(state));
    this.latest = { batch, program };
    const first = this.loaded?.first;
    const [start, end] = first ? [first[batch.start], first[batch.end]] : [batch.start, batch.end];
    const paint = () => gl.drawElements(gl.TRIANGLES, (end - start) * 3, gl.UNSIGNED_INT, start * 12);
    applyState(gl, state, before?.state);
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
    this.interrupt();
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
