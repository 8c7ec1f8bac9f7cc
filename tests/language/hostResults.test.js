// What the library can give to a program, and do to it.
import { expect, test } from "vitest";
import { combineHosts, combineLibraries } from "../../engine/language/combine";
import { execute } from "../../engine/language/execute";
import { ALL_ONES_64, LibraryFunction } from "../../engine/language/library";

const fields = (...pairs) => pairs.map((pair) => ({ type: pair.replace(/ \w+$/, ""), name: pair.match(/\w+$/)[0] }));
const fn = (returns, ...parameters) => ({ kind: "function", returns, parameters: fields(...parameters) });
const libraryOf = (declarations) => ({
  lookup: (name) => (Object.hasOwn(declarations, name) ? declarations[name] : undefined),
  names: () => Object.keys(declarations),
});

const library = libraryOf({
  Window: { kind: "handle", opaque: true },
  Size: { kind: "struct", members: fields("uint32_t width", "uint32_t height") },
  Facts: { kind: "struct", members: fields("int tag", "char[4] name", "Size[2] sizes", "uint64_t most") },
  Listener: { kind: "alias", type: "int", parameters: fields("const Size* size", "const char* text") },
  Anything: { kind: "alias", type: "void", parameters: [] },
  Twice: { kind: "alias", type: "int", parameters: fields("int number") },
  describe: fn("void", "Facts* facts"),
  wide: fn("uint64_t", "uint64_t value"),
  words: fn("const char**"),
  open: fn("Window*", "Window* parent"),
  listen: fn("int", "Listener listener"),
  find: fn("Anything", "const char* name"),
  twice: fn("int", "int number"),
  map: fn("void", "void** data"),
  unmap: fn("void"),
  take: fn("void", "const void* data"),
});

const runWith = (text, functions) =>
  execute(text, library, { call: (site, values, _moment, program) => functions[site.name](...values, program, site) });

function printed(text, functions) {
  const { problems, output } = runWith(text, functions);
  expect(problems).toEqual([]);
  return output;
}

test("a struct is written whole, but for what is kept", () => {
  const describe = (facts) => facts.set(0, { name: "longer", sizes: [{ height: 3 }], most: ALL_ONES_64 }, ["tag"]);
  const text = `Facts f; f.tag = 9; describe(&f);
printf("%d %s %u %u %d", f.tag, f.name, f.sizes[0].height, f.sizes[1].width, f.most == UINT64_MAX);`;
  expect(printed(text, { describe })).toBe("9 lon 3 0 1");
});

test("64-bit values are rounded unless asked for exactly", () => {
  const seen = [];
  const wide = (value, program) => {
    seen.push(value);
    return program.exact(0) - 1n;
  };
  const describe = (facts) => void seen.push(facts.exact(0, "most"));
  const text = "Facts f; f.most = wide(UINT64_MAX); describe(&f);";
  printed(text, { wide, describe });
  expect(seen).toEqual([ALL_ONES_64, 2n ** 64n - 2n]);
});

test("a returned list of strings is copied once", () => {
  const list = ["one", "two"];
  expect(printed('printf("%s %d", words()[1], words() == words());', { words: () => list })).toBe("two 1");
});

test("a pointer to an opaque struct is a handle", () => {
  const seen = [];
  printed("Window* first = open(nullptr); open(first);", { open: (parent) => seen.push(parent) + 40 });
  expect(seen).toEqual([0, 41]);
});

test("a callback gets data that ends when it returns", () => {
  const listen = (listener) => listener.call([{ width: 4 }, "hello"]) + 1;
  const text = `const char*& kept() { static const char* text; return text; }
int hear(const Size* size, const char* text) { kept() = text; puts(text); return size->width; }
printf("%d", listen(hear));
puts(kept());`;
  const { output, problems } = runWith(text, { listen });
  expect(output).toBe("hello\n5");
  expect(problems).toMatchObject([{ id: "PG-dangling-pointer", span: { line: 4 } }]);
});

test("the host can hand out its own functions", () => {
  const functions = { find: (name) => new LibraryFunction(name.text()), twice: (number) => 2 * number };
  const text = 'auto f = (Twice)find("twice"); printf("%d %d", f(21), find("nothing") == nullptr);';
  expect(printed(text, functions)).toBe("42 1");
});

test("the host's memory is shared until it ends", () => {
  let memory;
  let bytes;
  const map = (data, program) => {
    memory = program.allocate(4, "the mapped memory");
    data.set(0, memory.pointer);
  };
  const unmap = () => {
    bytes = [...memory.bytes()];
    memory.end("was unmapped", "Map it again.");
  };
  const { problems } = runWith("void* p; map(&p); ((char*)p)[1] = 7; unmap();\n*(char*)p = 1;", { map, unmap });
  expect(bytes).toEqual([0, 7, 0, 0]);
  expect(problems).toMatchObject([{ id: "PG-dangling-pointer", span: { line: 2 } }]);
});

test("bytes without a value can be passed on", () => {
  let bytes;
  printed("char part[2]; part[1] = 5; take(part);", {
    take(data) {
      bytes = [...data.rawBytes(2)];
    },
  });
  expect(bytes).toEqual([0, 5]);
});

test("each call goes to the host of its library", () => {
  const parts = ["one", "two"].map((name, index) => [libraryOf({ [name]: fn("int") }), { call: () => index + 1 }]);
  const both = combineLibraries(...parts.map(([part]) => part));
  expect(execute('printf("%d%d", two(), one());', both, combineHosts(parts)).output).toBe("21");
});
