// Arrays of variable length, which C has and g++ allows. The variable is a pointer to a block that ends with its scope.
import { makePointer, type Owner, onScopeEnd, openBlock } from "../runtime/blocks";
import { machine } from "../runtime/machine";
import { allocate, forgetBytes, release } from "../runtime/memory";
import { destroyer } from "../runtime/objects";
import { POINTER_CELL } from "../runtime/scalars";
import { type Execute, NEXT } from "../runtime/signals";
import type { Declarator } from "../syntax/ast";
import { isIntegral, NULLPTR, pointerTo, sizeOf, withConst } from "../types";
import { destroyElements, elementsBuilder, lengthReader } from "./allocation";
import { compileInitializer } from "./construct";
import type { Context } from "./context";
import { compileExpression, fullExpression } from "./expressions";
import { requireObject, resolveType } from "./resolveType";
import { pointerSlot } from "./storage";
import { constantIfAny } from "./value";

/** Undefined for any other variable. */
export function declareVariableArray(c: Context, { name, type: node, initializer }: Declarator): Execute | undefined {
  if (node.kind !== "array" || !node.length || node.length.kind === "number") return undefined;
  const before = c.temporaries;
  const count = compileExpression(c, node.length);
  if (!isIntegral(count.type) || constantIfAny(c, count) !== undefined) return undefined;
  const element = requireObject(resolveType(c, node.of), name);
  const length = fullExpression(c, () => lengthReader(c, count), before);
  const build = elementsBuilder(c, element, initializer && compileInitializer(c, initializer), name);
  const { frame, statement: declaration } = c;
  const [slot, sizeSlot, stride] = [frame.reserve(NULLPTR), frame.reserve(NULLPTR), sizeOf(element)];
  const byteSize = () => POINTER_CELL.load(machine.frame + sizeSlot);
  const type = withConst(pointerTo(element));
  c.declare(name, {
    kind: "variable",
    variable: { name: name.text, type, frame, declaration, byteSize, place: () => pointerSlot(slot) },
  });
  c.scope.cleanups.push(() => true);
  const owner: Owner = { kind: "heap", type: element, name: name.text, declaration };
  const destroy = destroyer(element);
  return () => {
    const size = length() * stride;
    machine.site = name;
    const block = openBlock(allocate(size), size, owner);
    forgetBytes(block.start, size);
    POINTER_CELL.store(machine.frame + slot, makePointer(block.id, block.start));
    POINTER_CELL.store(machine.frame + sizeSlot, size);
    build(block.start, size / stride);
    onScopeEnd(block.start, block, (start) => {
      if (destroy) destroyElements(destroy, start, start + size, stride);
      release(start, size);
    });
    return NEXT;
  };
}
