import { FlateErrorCode, Inflate } from "fflate";

/** DEFLATE expands a byte about 1,000 times at most, so the last slice gives at most four times the limit. */
const sliceFor = (limit: number) => Math.max(256, limit >> 8);

/** More than a stored block. What gives nothing for so long follows the stream's end, and costs fflate quadratic time. */
const MAX_IDLE_BYTES = 1 << 17;

/** Raw DEFLATE, which stops as soon as it has given more than `limit` bytes. */
export function inflateWithin(data: Uint8Array, limit: number): Uint8Array | "tooLarge" | "cut" | "damaged" {
  if (data.length === 0) return "cut";
  const slice = sliceFor(limit);
  const chunks: Uint8Array[] = [];
  let size = 0;
  let idle = 0;
  const inflate = new Inflate((chunk) => {
    size += chunk.length;
    idle = chunk.length > 0 ? 0 : idle + slice;
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < data.length; start += slice) {
      inflate.push(data.subarray(start, start + slice), start + slice >= data.length);
      if (size > limit) return "tooLarge";
      if (idle > MAX_IDLE_BYTES + slice) return "damaged";
    }
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === FlateErrorCode.UnexpectedEOF ? "cut" : "damaged";
  }
  return joinBytes(chunks);
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}
