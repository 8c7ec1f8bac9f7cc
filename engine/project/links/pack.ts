// Version 1: a program's text as raw DEFLATE in base64url.
import { deflateSync } from "fflate";
import { MAX_SOURCE_BYTES } from "../../limits";
import { inflateWithin } from "../inflate";
import type { LinkError } from "./linkErrors";

export function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64Url(data: string): Uint8Array | undefined {
  if (!/^[\w-]*$/.test(data)) return undefined;
  // One character over a multiple of four holds no whole byte: the link was cut there.
  const whole = data.length % 4 === 1 ? data.slice(0, -1) : data;
  return Uint8Array.from(atob(whole.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}

export function strictText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const pack = (text: string): string => toBase64Url(deflateSync(new TextEncoder().encode(text), { level: 9 }));

export function unpack(data: string): { text: string } | { error: LinkError } {
  const packed = fromBase64Url(data);
  const bytes = packed ? inflateWithin(packed, MAX_SOURCE_BYTES) : "damaged";
  if (typeof bytes === "string") return { error: bytes };
  const text = strictText(bytes);
  return text === undefined ? { error: "damaged" } : { text };
}
