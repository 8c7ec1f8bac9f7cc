import type { Problem } from "../../problem";
import type { Plane } from "../resources";
import type { BufferImageCopy } from "../work";

/** For a copy into a float depth image. The validation layer sees this only with its checks on the GPU. */
export function depthRangeWarning(copy: BufferImageCopy, planes: readonly Plane[]): Problem | undefined {
  const [{ aspect, layout, image }] = planes;
  if (aspect !== "depth" || layout.channels[0].numeric !== "SFLOAT") return undefined;
  const { buffer, rowLength, imageHeight, region, span } = copy;
  const { width, height } = region.area;
  const view = new DataView(buffer.bytes.buffer, buffer.bytes.byteOffset, buffer.bytes.length);
  for (let row = 0; row < planes.length * height; row++) {
    const first = buffer.offset + (Math.floor(row / height) * imageHeight + (row % height)) * rowLength * 4;
    for (let at = first; at < first + width * 4 && at + 4 <= view.byteLength; at += 4) {
      const depth = view.getFloat32(at, true);
      if (depth >= 0 && depth <= 1) continue;
      return {
        id: "PG-depth-out-of-range",
        severity: "warning",
        span,
        message: `This copies the depth ${Number(depth.toPrecision(7))}, from byte ${at} of the buffer, into ${image.name}. Rule 07931 allows only 0 to 1 there.`,
        fix: "Keep the values within 0 to 1, or use a color format such as `VK_FORMAT_R32_SFLOAT`.",
        count: 1,
      };
    }
  }
  return undefined;
}
