import { expect, test } from "vitest";
import { execute } from "../../engine/language/execute";
import { HeaderIndex } from "../../engine/language/std/headerIndex";
import { headersOf } from "../../engine/language/std/names";
import { KEYWORDS } from "../../engine/language/syntax/parser";
import { LIBRARIES } from "../../engine/libraries/library";

const TEXT = `
// A comment.
struct Box {
    using Side = int;
    template <class T> T as() const;
    int side = LARGE;
};
int operator+(Box a, Box b) { return a.side + b.side; }
template <class T, int N = (1 > 0)>
class Row : public Box {
};
template <> struct Row<int> {};
template <class T> using Two = Row<T, 2>;
template <class T> constexpr bool wide = false;
template <class T> constexpr bool wide<T*> = true;
template <class T>
std::vector<std::pair<T, T>>& pairs(T a);
template <class T> decltype(auto) first(T&& a) { return a; }
template <class T> requires (!wide<T>) && same<T, int> auto narrow(T a) { return a; }
typedef void (*Hook)(int);
typedef unsigned char Byte;
enum { SMALL = 1, LARGE };
`;

test("the index finds each declaration's name and kind", () => {
  const index = new HeaderIndex([{ namespace: "a::b", text: TEXT }]);
  const names = [...index.entries("a::b").keys()];
  expect(Object.fromEntries(names.map((name) => [name, index.kindOf(`a::b::${name}`)]))).toEqual({
    Box: "type",
    Row: "class-template",
    Two: "class-template",
    wide: "template",
    pairs: "template",
    first: "template",
    narrow: "template",
    Hook: "type",
    Byte: "type",
    SMALL: "value",
    LARGE: "value",
  });
  expect(index.entries("a::b").get("Box").text).toContain("operator+");
  expect([index.kindOf("a"), index.memberKind("Side"), index.memberKind("as")]).toEqual([
    "namespace",
    "type",
    "template",
  ]);
});

test("the index takes no keyword of our own headers for a name", () => {
  const index = headersOf(LIBRARIES.whole);
  const names = [...index.namespaces].flatMap((namespace) => [...index.entries(namespace).keys()]);
  expect(names.filter((name) => KEYWORDS.has(name))).toEqual([]);
});

const LIBRARY = {
  lookup: () => undefined,
  names: () => [],
  headers: [
    {
      namespace: "shapes",
      text: `
int area(int side) {
    if (side < 0) __fail("PG-out-of-bounds", "{} is given {#}.", "Give it more.", side);
    return square(side) * SCALE;
}
int square(int n) { return n * n; }
const int SCALE = 2;
int unused() { this does not parse; }
`,
    },
    { namespace: "glm", text: "int length(int a, int b) { return a + b + (int)distance(vec2(3, 4), vec2(0)); }" },
  ],
};

const run = (text) => execute(text, LIBRARY, { call: () => undefined });

test("a header's declarations are read when they are used, in any order and in every run", () => {
  for (const side of [3, 4]) expect(run(`printf("%d", shapes::area(${side}));`).output).toBe(String(2 * side * side));
});

test("a header adds overloads to a built-in function", () => {
  expect(run('printf("%d %g", glm::length(1, 2), glm::length(glm::vec2(0, 2)));')).toMatchObject({
    problems: [],
    output: "8 2",
  });
});
