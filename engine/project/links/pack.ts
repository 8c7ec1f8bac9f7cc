// A program's text as raw DEFLATE in base64url.
import { deflateSync, FlateErrorCode, Inflate } from "fflate";
import { MAX_SOURCE_BYTES } from "../../limits";
import type { LinkError } from "./linkErrors";

/** DEFLATE expands a byte about 1,000 times at most, so one slice overshoots the limit by 256 KiB at most. */
const SLICE_BYTES = 256;

export function pack(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(data: string): Uint8Array {
  // One character over a multiple of four holds no whole byte: the link was cut there.
  const whole = data.length % 4 === 1 ? data.slice(0, -1) : data;
  return Uint8Array.from(atob(whole.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}

export function unpack(data: string): { text: string } | { error: LinkError } {
  if (!/^[\w-]*$/.test(data)) return { error: "damaged" };
  const bytes = fromBase64Url(data);
  if (bytes.length === 0) return { error: "cut" };

  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  let size = 0;
  const inflate = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size <= MAX_SOURCE_BYTES) text += decoder.decode(chunk, { stream: !final });
  });
  try {
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      inflate.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
      if (size > MAX_SOURCE_BYTES) return { error: "tooLarge" };
    }
  } catch (error) {
    const ranOut = error instanceof Error && "code" in error && error.code === FlateErrorCode.UnexpectedEOF;
    return { error: ranOut ? "cut" : "damaged" };
  }
  return { text };
}
