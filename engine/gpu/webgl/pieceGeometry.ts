import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from "three";
import { CORNER_SIZE, type Pieces } from "../geometry/scene";

/** Room for every ordinary example, so that editing one never allocates a buffer. */
const MIN_CAPACITY = 1024 * CORNER_SIZE;

const capacityFor = (length: number) => Math.max(Math.ceil((length * 1.25) / CORNER_SIZE) * CORNER_SIZE, MIN_CAPACITY);
const suits = (capacity: number, length: number) => capacity >= length && capacity <= 4 * capacityFor(length);

/** The scene's pieces in GL buffers, which later scenes of a similar size use again. */
export class PieceGeometry extends BufferGeometry {
  private readonly corners: InterleavedBuffer;
  private readonly triangles: BufferAttribute;
  private loaded?: Pieces;

  constructor({ corners, indices }: Pieces) {
    super();
    this.corners = new InterleavedBuffer(new Float32Array(capacityFor(corners.length)), CORNER_SIZE);
    this.triangles = new BufferAttribute(new Uint32Array(capacityFor(indices.length)), 1);
    this.corners.setUsage(DynamicDrawUsage);
    this.setIndex(this.triangles.setUsage(DynamicDrawUsage));
    this.setAttribute("position", new InterleavedBufferAttribute(this.corners, 4, 0));
    this.setAttribute("colorOverW", new InterleavedBufferAttribute(this.corners, 4, 4));
    this.setAttribute("bias", new InterleavedBufferAttribute(this.corners, 1, 8));
  }

  suits({ corners, indices }: Pieces): boolean {
    return suits(this.corners.array.length, corners.length) && suits(this.triangles.array.length, indices.length);
  }

  load(pieces: Pieces): void {
    if (pieces === this.loaded || pieces.indices.length === 0) return;
    this.loaded = pieces;
    for (const [buffer, data] of [
      [this.corners, pieces.corners],
      [this.triangles, pieces.indices],
    ] as const) {
      buffer.array.set(data);
      buffer.clearUpdateRanges();
      buffer.addUpdateRange(0, data.length);
      buffer.needsUpdate = true;
    }
  }
}
