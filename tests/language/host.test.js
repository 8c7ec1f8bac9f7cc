// What the library is handed when a program calls it.
import { expect, test } from "vitest";
import { execute } from "../../engine/language/execute";
import { Halt } from "../../engine/language/library";

const field = (type, name, initializer) => ({ type, name, initializer });
const taking = (...parameters) => ({ kind: "function", returns: "void", parameters });

const DECLARATIONS = new Map(
  Object.entries({
    Side: { kind: "enum", enumerators: ["LEFT", "RIGHT"] },
    LEFT: { kind: "enumerator", type: "Side", value: 1 },
    RIGHT: { kind: "enumerator", type: "Side", value: 2 },
    Size: { kind: "struct", members: [field("char", "tag"), field("uint32_t", "width", "7")] },
    Info: { kind: "struct", members: [field("const Size*", "sizes"), field("std::vector<const char*>", "names")] },
    takeNumber: taking(field("uint32_t", "number"), field("float", "scale", "0.5f")),
    takeInfo: taking(field("const Info&", "info")),
    takeBytes: taking(field("const void*", "data")),
    makeSize: { kind: "function", returns: "Size", parameters: [] },
  }),
);
const library = { lookup: (name) => DECLARATIONS.get(name), names: () => [...DECLARATIONS.keys()] };

/** What `read` makes of each call. */
function calls(text, read) {
  const seen = [];
  const host = { call: (site, values, moment) => void seen.push(read({ site, values, moment })) };
  return { seen, ...execute(text, library, host) };
}

test("a call has one site, with its arguments as written and defaults filled in", () => {
  const { seen } = calls("for (int i = 0; i < 2; i++)\n  takeNumber(LEFT | RIGHT);", (call) => call);
  expect(seen[0].site).toBe(seen[1].site);
  expect(seen[0].values).toEqual([3, 0.5]);
  expect(seen[0].site).toMatchObject({
    name: "takeNumber",
    span: { line: 2, column: 3, endColumn: 27 },
    statement: { line: 2, column: 3, endColumn: 28 },
    arguments: [{ text: "LEFT | RIGHT", enumTypes: ["Side"] }],
  });
});

test("a call in a macro's argument keeps its own line", () => {
  expect(calls("#define RUN(x) x\nRUN(\n  takeNumber(1));", ({ site }) => site.span.line).seen).toEqual([3]);
});

test("structs, pointers, vectors and strings can be read, and traced to their variables", () => {
  const text = 'Size sizes[2] = {{1}, {2, 9}};\ntakeInfo({sizes, {"a", "bc"}});';
  const { seen } = calls(text, ({ values: [{ sizes, names }] }) => [
    [sizes.at(0).width, sizes.at(1).width, sizes.available],
    [names.length, names.at(1).text()],
    sizes.origin(1),
  ]);
  const origin = { path: "sizes[1]", type: "Size", declaration: { line: 1, column: 1, endLine: 1, endColumn: 31 } };
  expect(seen).toEqual([[[7, 9, 2], [2, "bc"], origin]]);
});

test("an empty vector has no elements available", () => {
  expect(calls("takeInfo({});", ({ values: [{ names }] }) => [names.length, names.available]).seen).toEqual([[0, 0]]);
});

test.each([
  ["Size size;\ntakeInfo({&size});", "PG-uninitialized", "`size.tag`"],
  [
    "Info info; { Size size{}; info.sizes = &size; }\ntakeInfo(info);",
    "PG-dangling-pointer",
    "`info.sizes` is dangling",
  ],
  ["Size size{};\ntakeInfo({&size + 1});", "PG-out-of-bounds", "element 1 of `size`"],
])("a bad read in %j halts on the call", (text, id, words) => {
  const { problems, status } = calls(text, ({ values: [info] }) => info.sizes.at(0).tag);
  expect(status).toBe("stopped");
  expect(problems).toMatchObject([{ id, span: { line: 2 }, message: expect.stringContaining(words) }]);
});

test("bytes may include padding, but nothing else without a value", () => {
  const read = ({ values: [data] }) => [...data.bytes(8)];
  expect(calls("Size size; size.tag = 1; takeBytes(&size);", read).seen).toEqual([[1, 0, 0, 0, 7, 0, 0, 0]]);
  expect(calls("Size size; takeBytes(&size);", read).problems[0].message).toContain("`size.tag`");
  expect(calls("char part[8]; part[0] = 1; takeBytes(part);", read).problems[0].message).toContain("`part[1]`");
});

test("results come back as values, and a Halt lands on the call", () => {
  expect(execute('printf("%u", makeSize().width);', library, { call: () => ({ tag: 0, width: 5 }) }).output).toBe("5");
  const { problems } = calls("\n takeNumber(1);", () => {
    throw new Halt({ id: "stop", message: "Stopped." });
  });
  expect(problems).toMatchObject([{ id: "stop", span: { line: 2, column: 2 } }]);
});

test("starts and joins order moments, and mutexes are named", () => {
  const text = `std::mutex mutex;
    takeNumber(0);
    std::thread a([&] { std::lock_guard guard(mutex); takeNumber(1); });
    std::thread b([&] { takeNumber(2); });
    a.join();
    takeNumber(3);
    b.join();`;
  const [before, inA, inB, afterA] = calls(text, ({ moment }) => moment).seen;
  const precedes = (first, second) => first.clock[first.thread] <= (second.clock[first.thread] ?? 0);
  expect([precedes(before, inA), precedes(before, inB), precedes(inA, afterA)]).toEqual([true, true, true]);
  expect([precedes(inA, inB), precedes(inB, inA), precedes(inB, afterA), precedes(afterA, inB)]).toEqual([
    false,
    false,
    false,
    false,
  ]);
  expect([inA.mutexes.length, inB.mutexes.length, afterA.mutexes.length]).toEqual([1, 0, 0]);
});
