import { expect, test } from "vitest";
import { fetchAttribute } from "@/engine/gpu/geometry/fetch";

function fetch(data, format, { index = 0, instance = 0, ...layout } = {}) {
  const out = new Float32Array(4);
  const attribute = { bytes: new Uint8Array(data.buffer), offset: 0, stride: 0, perInstance: false, format, ...layout };
  fetchAttribute(attribute, Uint32Array.of(index), instance, out, 0, 1);
  return [...out];
}

test.each([
  ["float32", Float32Array.of(1.5, -2), [1.5, -2, 0, 1]],
  ["float16", Uint16Array.of(0x3e00, 0xc000, 0x0001, 0x7c00), [1.5, -2, 2 ** -24, Infinity]],
  ["unorm8", Uint8Array.of(255, 0, 255, 0), [1, 0, 1, 0]],
  ["unorm16", Uint16Array.of(65535), [1, 0, 0, 1]],
  ["snorm8", Int8Array.of(127, -127, -128), [1, -1, -1, 1]],
  ["snorm16", Int16Array.of(32767, -32768), [1, -1, 0, 1]],
])("%s", (type, data, expected) => {
  expect(fetch(data, { type, components: data.length, bgr: false })).toEqual(expected);
});

test("blue first", () => {
  expect(fetch(Uint8Array.of(255, 0, 0, 255), { type: "unorm8", components: 4, bgr: true })).toEqual([0, 0, 1, 1]);
});

test("offset, stride and input rate choose the element, and past the end it is zero", () => {
  const read = (layout) =>
    fetch(
      Float32Array.of(0, 1, 2, 3, 4, 5),
      { type: "float32", components: 1 },
      { offset: 4, stride: 8, ...layout },
    )[0];
  expect(read({ index: 2, instance: 1 })).toBe(5);
  expect(read({ index: 2, instance: 1, perInstance: true })).toBe(3);
  expect(read({ index: 3 })).toBe(0);
});
