// Buffers, the given meshes and the camera.

import type { Pointer, Sequence } from "../../language/library";
import { enumValue } from "../../registry/registry";
import type { Call } from "../../vulkan/core/call";
import { pendingUser } from "../../vulkan/core/destroy";
import { nameOf } from "../../vulkan/core/names";
import { arrayFault } from "../../vulkan/core/parameters";
import { capitalized, code } from "../../vulkan/core/words";
import { createFilledBuffer } from "../../vulkan/memory/buffers";
import { takenFrom } from "../../vulkan/memory/contents/given";
import { misuse } from "./useDevice";

export type Mesh = { vertexBuffer: number; indexBuffer: number; vertexCount: number; indexCount: number };

export const VERTEX_BYTES = 24;
const INDEX_BYTES = 4;

const createBuffer = (helper: Call, usage: number, bytes: Uint8Array): number =>
  createFilledBuffer(helper.inner("vkCreateBuffer"), usage, bytes).handle;

function copy(call: Call, data: Pointer | null, size: number): Uint8Array {
  if (!size) return new Uint8Array();
  const fault = arrayFault(data?.as("uint8_t") ?? null, size, "byte");
  if (fault || !data)
    misuse(
      `The data ${fault}.`,
      "Pass the address of the data and its size in bytes: for a vector, `v.data()` and `v.size() * sizeof(v[0])`.",
    );
  call.model.budget.spendBufferBytes(size);
  return takenFrom(call, data, data.bytes(size));
}

export const pgCreateBuffer = (call: Call, usage: number, data: Pointer | null, size: number) =>
  createBuffer(call, usage, copy(call, data, size));

export function pgReadBuffer(call: Call, handle: number, data: Pointer | null, size: number): void {
  const buffer = call.find("VkBuffer", handle);
  const useOwn = "Pass a buffer that `pgCreateBuffer` made.";
  if (!buffer) misuse(`The buffer ${call.model.objects.fault("VkBuffer", handle)}.`, useOwn);
  if (!buffer.hasOwnMemory)
    misuse(`${capitalized(nameOf(buffer))} is bound to memory of your own.`, `Map that memory instead. ${useOwn}`);
  if (size > buffer.size)
    misuse(`The call reads ${size} bytes, and the buffer has ${buffer.size}.`, "Read at most the whole buffer.");
  const fault = arrayFault(data?.as("uint8_t") ?? null, size, "byte");
  if (fault)
    misuse(`The destination ${fault}.`, "Pass the address and the size in bytes of an array that can hold the result.");
  const user = pendingUser(buffer);
  if (user)
    call.error(
      "PG-helper",
      `${code(user.name)} uses the buffer and may still be running: it was submitted on line ${user.pendingSince}.`,
      "Call `vkQueueWaitIdle` first.",
    );
  data?.write(buffer.bytes.subarray(0, size));
}

function createMesh(call: Call, vertices: Uint8Array, indices: Uint8Array): Mesh {
  return {
    vertexBuffer: createBuffer(call, enumValue("VK_BUFFER_USAGE_VERTEX_BUFFER_BIT"), vertices),
    indexBuffer: indices.length && createBuffer(call, enumValue("VK_BUFFER_USAGE_INDEX_BUFFER_BIT"), indices),
    vertexCount: vertices.length / VERTEX_BYTES,
    indexCount: indices.length / INDEX_BYTES,
  };
}

export const pgCreateMesh = (call: Call, vertices: Sequence, indices: Sequence) =>
  createMesh(
    call,
    copy(call, vertices, vertices.length * VERTEX_BYTES),
    copy(call, indices, indices.length * INDEX_BYTES),
  );

const floats = (values: number[]) => new Uint8Array(new Float32Array(values).buffer);

const TRIANGLE = floats([...[0, -0.6, 0.5, 1, 0, 0], ...[-0.6, 0.6, 0.5, 0, 1, 0], ...[0.6, 0.6, 0.5, 0, 0, 1]]);

const CUBE = floats(
  Array.from({ length: 8 }, (_, corner) => [corner & 1, (corner >> 1) & 1, corner >> 2]).flatMap((bits) => [
    ...bits.map((bit) => bit - 0.5),
    ...bits.map((bit) => bit * 0.8 + 0.2),
  ]),
);

const CUBE_INDICES = new Uint8Array(Uint32Array.from([..."457764102231513375046620673326015540"], Number).buffer);

export const pgTriangle = (call: Call) => createMesh(call, TRIANGLE, new Uint8Array());
export const pgCube = (call: Call) => createMesh(call, CUBE, CUBE_INDICES);

/** A perspective of 45 degrees with Y negated, times a view from `eye` to the origin with +Y up. */
function camera(): Float32Array {
  const [eye, near, far] = [[1.6, 1.3, 2.2], 0.1, 10];
  const distance = Math.hypot(...eye);
  const back = eye.map((each) => each / distance);
  const level = Math.hypot(back[0], back[2]);
  const right = [back[2] / level, 0, -back[0] / level];
  const up = [back[1] * right[2], level, -back[1] * right[0]];
  const focal = 1 / Math.tan(Math.PI / 8);
  const depthScale = far / (near - far);
  return Float32Array.from([
    ...[0, 1, 2].flatMap((axis) => [focal * right[axis], -focal * up[axis], depthScale * back[axis], -back[axis]]),
    ...[0, 0, depthScale * (near - distance), distance],
  ]);
}

export const CAMERA = camera();
