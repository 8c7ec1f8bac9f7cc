import { FlateErrorCode, Inflate } from "fflate";

/** DEFLATE expands a byte about 1,000 times at most, so the last slice gives at most four times the limit. */
const sliceFor = (limit: number) => Math.max(256, limit >> 8);

/** Raw DEFLATE, which stops as soon as it has given more than `limit` bytes. */
export function inflateWithin(data: Uint8Array, limit: number): Uint8Array | "tooLarge" | "cut" | "damaged" {
  if (data.length === 0) return "cut";
  // No compressor makes data much longer, and fflate takes quadratic time over what follows a stream's end.
  if (data.length > 2 * limit + 1024) return "tooLarge";
  const slice = sliceFor(limit);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < data.length; start += slice) {
      inflate.push(data.subarray(start, start + slice), start + slice >= data.length);
      if (size > limit) return "tooLarge";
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
