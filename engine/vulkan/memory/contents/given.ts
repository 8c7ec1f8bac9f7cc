// Data that a call takes from the program keeps its C++ type.
import type { Pointer, Shape } from "../../../language/library";
import type { Call } from "../../core/call";
import { contentsOf, knownContents, type Typed, withLatest } from "./contents";
import { without } from "./stretches";

/** One scalar, vector or `mat4` lies the same in C++ and in every block. */
const canDiffer = (shape: Shape, size: number) =>
  shape.kind !== "numbers" || size > shape.size || (shape.columns > 1 && shape.rows < 4);

function typedAt(call: Call, data: Pointer<unknown> | null, from: number, size: number): Typed | undefined {
  const shape = data?.shape?.(size);
  if (!shape || !canDiffer(shape, size)) return undefined;
  return { from, to: from + size, base: from, shape, place: { span: call.site.span, callers: call.callers } };
}

/** `bytes` are a copy of what `data` points to. */
export function takenFrom(call: Call, data: Pointer<unknown>, bytes: Uint8Array): Uint8Array {
  const typed = typedAt(call, data, 0, bytes.length);
  const contents = contentsOf(call.model, bytes);
  contents.fills = [{ from: 0, to: bytes.length, line: call.line }];
  if (typed) contents.typed = [typed];
  return bytes;
}

/** The push constants after a push. Earlier draws keep the array that they have. */
export function withPushed(
  call: Call,
  before: Uint8Array,
  offset: number,
  bytes: Uint8Array,
  data: Pointer<unknown> | null,
): Uint8Array<ArrayBuffer> {
  const after = before.slice();
  after.set(bytes, offset);
  const earlier = knownContents(call.model, before)?.typed ?? [];
  const latest = typedAt(call, data, offset, bytes.length);
  const typed = latest ? withLatest(earlier, latest) : without(earlier, { from: offset, to: offset + bytes.length });
  if (typed.length > 0) contentsOf(call.model, after).typed = typed;
  return after;
}
