import { expect, test } from "vitest";
import { codecOf } from "@/engine/gpu/images/codec";
import { formatNamed } from "@/engine/gpu/images/format";
import { fromSrgb, toSrgbByte } from "@/engine/gpu/images/numbers";

const layoutOf = (name) => formatNamed(`VK_FORMAT_${name}`).color;

test.each([
  ["R32G32_SFLOAT", Float32Array.of(1.5, -2), [1.5, -2, 0, 1]],
  ["R16G16B16A16_SFLOAT", Uint16Array.of(0x3e00, 0xc000, 0x0001, 0x7c00), [1.5, -2, 2 ** -24, Infinity]],
  ["B8G8R8A8_UNORM", Uint8Array.of(255, 0, 51, 0), [0.2, 0, 1, 0]],
  ["A8B8G8R8_UNORM_PACK32", Uint8Array.of(255, 0, 51, 0), [1, 0, 0.2, 0]],
  ["R8G8B8A8_SRGB", Uint8Array.of(255, 0, 10, 51), [1, 0, 10 / 255 / 12.92, 0.2]],
  ["R16_UNORM", Uint16Array.of(65535), [1, 0, 0, 1]],
  ["R8G8B8_SNORM", Int8Array.of(127, -127, 0), [1, -1, 0, 1]],
  ["R16G16_SINT", Int16Array.of(32767, -32768), [32767, -32768, 0, 1]],
  ["R32G32_UINT", Uint32Array.of(0xffffffff, 7), [0xffffffff, 7, 0, 1]],
  ["R5G6B5_UNORM_PACK16", Uint16Array.of(0xf800), [1, 0, 0, 1]],
  ["A2B10G10R10_UNORM_PACK32", Uint32Array.of(0x400003ff), [1, 0, 0, 1 / 3]],
  ["B10G11R11_UFLOAT_PACK32", Uint32Array.of((15 << 6) | (16 << 17) | (14 << 27)), [1, 2, 0.5, 1]],
])("%s is read and written", (name, data, values) => {
  const [stored, written] = [new Uint8Array(data.buffer), new Uint8Array(data.byteLength)];
  const read = new Float64Array(4);
  codecOf(stored, layoutOf(name)).read(0, read);
  expect([...read]).toEqual(values);
  codecOf(written, layoutOf(name)).write(0, values, 15);
  expect(written).toEqual(stored);
});

test("the least signed value reads as -1", () => {
  const read = new Float64Array(4);
  codecOf(Uint8Array.of(128), layoutOf("R8_SNORM")).read(0, read);
  expect(read[0]).toBe(-1);
});

test("a value is encoded as the nearest sRGB byte", () => {
  for (let byte = 0; byte < 256; byte++) {
    expect([-0.49, 0, 0.49].map((off) => toSrgbByte(fromSrgb((byte + off) / 255)))).toEqual([byte, byte, byte]);
  }
});

test("depth and stencil are aspects of their own, and compressed formats are not modelled", () => {
  expect(formatNamed("VK_FORMAT_D24_UNORM_S8_UINT")).toMatchObject({ depth: { bytes: 4 }, stencil: { bytes: 1 } });
  expect(formatNamed("VK_FORMAT_X8_D24_UNORM_PACK32")).toMatchObject({ depth: { bytes: 4 }, stencil: undefined });
  expect(["BC1_RGB_UNORM_BLOCK", "R64_SFLOAT", "UNDEFINED"].map((name) => formatNamed(`VK_FORMAT_${name}`))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
