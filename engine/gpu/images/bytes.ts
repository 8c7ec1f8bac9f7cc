/** Both have the same length. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  const words = a.byteOffset % 4 || b.byteOffset % 4 ? 0 : a.length >> 2;
  if (words > 0) {
    const [left, right] = [a, b].map((bytes) => new Int32Array(bytes.buffer, bytes.byteOffset, words));
    for (let i = 0; i < words; i++) if (left[i] !== right[i]) return false;
  }
  for (let i = words * 4; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
