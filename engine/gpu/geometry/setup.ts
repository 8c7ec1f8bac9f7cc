// Primitive setup: clipping, facing and culling, and the pieces of what remains.
import type { DrawState } from "../drawState";
import { clippedShape, isCutAtBorder, isOwnEdge, OUTSIDE, outcode, type Point, project, signedArea } from "./clip";
import { depthBiasOf } from "./depthBias";
import type { PieceWriter } from "./pieces";
import { type Geometry, type SceneDraw, VERDICTS } from "./scene";
import { isFilled, topologyOf } from "./topology";

const [DRAWN, CULLED_BACK, CULLED_FRONT, ZERO_AREA, CLIPPED, DISCARDED] = VERDICTS.keys();

function culls({ cullMode }: DrawState, face: "FRONT" | "BACK"): boolean {
  return cullMode.includes(face);
}

export class Setup {
  private readonly projected: Float32Array;
  private readonly outcodes: Uint8Array;
  /** For each vertex, one more than the number of the corner that its triangles share; 0 before the first. */
  private readonly shared: Uint32Array;
  private counterClockwise = true;
  private cullsFront = false;
  private cullsBack = false;
  private filled = true;
  /** Without flat varyings, a corner is the same in all triangles. */
  private sharesCorners = true;

  constructor(
    private readonly scene: Geometry,
    private readonly writer: PieceWriter,
  ) {
    const vertices = scene.vertices.index.length;
    this.projected = new Float32Array(vertices * 4);
    this.outcodes = new Uint8Array(vertices);
    this.shared = new Uint32Array(vertices);
  }

  /** Decides the draw's primitives, whose vertices run from `from` up to `to`. */
  run(draw: SceneDraw, from: number, to: number): void {
    const { state } = draw;
    const { primitives, vertices } = this.scene;
    for (let vertex = from; vertex < to; vertex++) {
      this.outcodes[vertex] = outcode(vertices.clip, vertex, state.depthClampEnable);
      project(vertices.clip, vertex * 4, state.viewport, this.projected, vertex * 4);
    }
    this.counterClockwise = state.frontFace === "VK_FRONT_FACE_COUNTER_CLOCKWISE";
    this.cullsFront = culls(state, "FRONT");
    this.cullsBack = culls(state, "BACK");
    this.filled = isFilled(state);
    this.sharesCorners = !this.writer.corners.hasFlat;
    for (let primitive = draw.start; primitive < draw.end && !this.writer.overdrawn; primitive++) {
      this.writer.corners.primitive = primitive;
      const verdict = state.rasterizerDiscardEnable ? DISCARDED : this.decide(draw, primitive);
      primitives.verdict[primitive] = verdict;
      primitives.firstPiece[primitive + 1] = this.writer.count;
      draw.verdicts[verdict]++;
    }
  }

  private decide(draw: SceneDraw, primitive: number): number {
    const { vertices } = this.scene.primitives;
    const { outcodes, projected } = this;
    const a = vertices[primitive * 3];
    const b = vertices[primitive * 3 + 1];
    const c = vertices[primitive * 3 + 2];
    const crossed = outcodes[a] | outcodes[b] | outcodes[c];
    if (outcodes[a] & outcodes[b] & outcodes[c] || crossed & OUTSIDE.notFinite) return CLIPPED;
    const { depthBiasEnable, depthClampEnable } = draw.state;
    if (crossed || !this.filled || depthBiasEnable || depthClampEnable || draw.distances)
      return this.decideShape(draw, primitive);

    // The usual triangle is filled and needs no cutting, so it is handled without allocating.
    const x = projected[a * 4];
    const y = projected[a * 4 + 1];
    const area =
      ((projected[c * 4] - x) * (projected[b * 4 + 1] - y) - (projected[b * 4] - x) * (projected[c * 4 + 1] - y)) / 2;
    const verdict = this.face(primitive, area);
    if (verdict !== DRAWN) return verdict;
    this.writer.triangle(this.corner(a), this.corner(b), this.corner(c));
    this.writer.cover(area);
    return DRAWN;
  }

  private corner(vertex: number): number {
    const { corners } = this.writer;
    if (!this.sharesCorners) return corners.ofVertex(this.projected, vertex);
    this.shared[vertex] ||= corners.ofVertex(this.projected, vertex) + 1;
    return this.shared[vertex] - 1;
  }

  private face(primitive: number, area: number): number {
    const front = this.counterClockwise ? area > 0 : area < 0;
    this.scene.primitives.area[primitive] = area;
    this.scene.primitives.front[primitive] = front ? 1 : 0;
    if (area === 0 && this.filled) return ZERO_AREA;
    if (front) return this.cullsFront ? CULLED_FRONT : DRAWN;
    return this.cullsBack ? CULLED_BACK : DRAWN;
  }

  private decideShape(draw: SceneDraw, primitive: number): number {
    const { state } = draw;
    const shape = clippedShape(this.scene, draw, primitive);
    if (shape.length === 0) return CLIPPED;
    const { kind } = topologyOf(state);
    if (kind === "triangle") {
      const area = signedArea(shape);
      const verdict = this.face(primitive, area);
      if (verdict === DRAWN) this.writePolygon(shape, area, draw);
      return verdict;
    }
    this.scene.primitives.front[primitive] = 1;
    const before = this.writer.count;
    if (kind === "line") this.writer.line(shape[0], shape[1], 0, state);
    else this.writer.point(shape[0], 0, state);
    return this.writer.count > before ? DRAWN : ZERO_AREA;
  }

  private writePolygon(shape: Point[], area: number, draw: SceneDraw): void {
    const { state } = draw;
    const bias = depthBiasOf(shape, draw);
    if (this.filled) {
      this.writer.polygon(shape, bias, state);
      this.writer.cover(area);
      return;
    }
    // The closing edge comes first, as in lavapipe. That shows where wide edges overlap.
    shape.forEach((next, i) => {
      const point = shape[(i + shape.length - 1) % shape.length];
      if (!isOwnEdge(point, next)) return;
      if (state.polygonMode === "VK_POLYGON_MODE_LINE") this.writer.line(point, next, bias, state);
      else if (!isCutAtBorder(point, state.viewport)) this.writer.point(point, bias, state);
    });
  }
}
