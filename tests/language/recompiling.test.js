import { beforeEach, describe, expect, test, vi } from "vitest";
import { Context } from "../../engine/language/compile/context";
import { Parser } from "../../engine/language/syntax/parser";
import { forgetPrograms } from "../../engine/language/translation";
import { runFiles } from "./support";

const FILES = {
  "shapes.h": `#pragma once
struct Shape { virtual ~Shape() {} virtual int area() const = 0; };
inline int twice(int n) { return 2 * n; }
template <class T> T larger(T a, T b) { return a < b ? b : a; }
std::unique_ptr<Shape> makeSquare(int side);
int neverDefined();
`,
  "shapes.cpp": `#include "shapes.h"
std::vector<int> made{7};
struct Square : Shape {
  int side;
  Square(int side) : side(side) { made.push_back(side); }
  int area() const override { return side * side; }
};
std::unique_ptr<Shape> makeSquare(int side) {
  static int calls = 0;
  std::cout << ++calls << " " << made.size() << " " << typeid(Square).name() << "\\n";
  return std::make_unique<Square>(twice(side));
}
`,
  "main.cpp": `#include "shapes.h"
#define SIDE 3
int counter = 10;
constexpr int base() { return 4; }
auto half(int n) { return n / 2; }
int pick(double) { return 1; }
int first() {
  int cells[base()] = {};
  return counter++ + pick(0.5) + sizeof cells;
}
int early() { return 0; }
int pick(int) { return 2; }
int later = 5;
int last(int index) {
  int cells[2] = {1, 2};
  return cells[index];
}
int main() {
  std::map<std::string, int> areas{{"a", makeSquare(SIDE)->area()}};
  std::cout << areas["a"] << " " << half(first()) << " " << larger(early(), last(1)) << std::endl;
}
`,
};

const edited = (files, [path, from, to]) => {
  expect(files[path]).toContain(from);
  return { ...files, [path]: files[path].replace(from, to) };
};

/** The result, and the files of the program that something was parsed or compiled from. */
function watched(files) {
  const spies = {
    parsed: vi.spyOn(Parser.prototype, "endStatement"),
    compiled: vi.spyOn(Context.prototype, "descend"),
  };
  const lines = { parsed: [] };
  spies.parsed.mockImplementation(function () {
    lines.parsed.push(this.token.line);
    return endStatement.call(this);
  });
  const result = runFiles(files);
  lines.compiled = spies.compiled.mock.calls.map(([{ line }]) => line);
  vi.restoreAllMocks();
  const paths = (list) => [
    ...new Set(list.filter((line) => line > 0).map((line) => Object.keys(files)[Math.floor(line / 1e6)])),
  ];
  return { result, parsed: paths(lines.parsed), compiled: paths(lines.compiled), lines: lines.compiled };
}
const { endStatement } = Parser.prototype;

function afresh(files) {
  forgetPrograms();
  return runFiles(files);
}

beforeEach(() => {
  expect(afresh(FILES)).toMatchObject({ status: "finished", problems: [], output: "1 1 6Square\n36 13 2\n" });
});

test("a program that has not changed runs from its start, and nothing is parsed or compiled", () => {
  const { result, parsed, lines } = watched(FILES);
  expect([parsed, lines]).toEqual([[], []]);
  expect(result).toEqual(afresh(FILES));
});

describe("only the edited file is parsed, and compiled in part", () => {
  test.each([
    ["a number", ["main.cpp", "last(1)", "last(0)"]],
    ["a macro", ["main.cpp", "SIDE 3", "SIDE 4"]],
    ["a method", ["shapes.cpp", "side * side", "side + side"]],
    ["a member's initializer", ["shapes.cpp", "side(side)", "side(side + 1)"]],
    ["a static local", ["shapes.cpp", "calls = 0", "calls = made[0]"]],
    ["a new use of the library", ["main.cpp", "std::endl", "std::set<int>{1, 1}.size() << std::to_string(2.5)"]],
    ["new lines, before an error", ["main.cpp", "return cells[index];", "\n\nreturn cells[index + 1];"]],
    ["a warning", ["main.cpp", "{1, 2}", "{1, index * 2.5}"]],
    ["a misspelled name", ["main.cpp", "return 0;", "return laters;"]],
  ])("%s", (_, edit) => {
    const files = edited(FILES, edit);
    const { result, parsed, compiled } = watched(files);
    expect([parsed, compiled]).toEqual([[edit[0]], [edit[0]]]);
    const undone = watched(FILES);
    expect(undone.compiled).toEqual([edit[0]]);
    expect(undone.result).toEqual(afresh(FILES));
    expect(result).toEqual(afresh(files));
  });
});

describe("it is as if all were compiled again after an edit of", () => {
  test.each([
    ["an inline function in a header", ["shapes.h", "2 * n", "3 * n"]],
    ["a template", ["shapes.h", "a < b", "a > b"]],
    ["a constexpr function", ["main.cpp", "return 4;", "return 9;"]],
    ["a deduced return type", ["main.cpp", "n / 2", "n / 2.0"]],
    ["a global", ["main.cpp", "counter = 10", "counter = 20"]],
    ["a signature", ["main.cpp", "last(int index)", "last(bool index)"]],
    ["a call that a later overload would take", ["main.cpp", "return 0;", "return 10 * pick(1);"]],
    ["a use of what is declared later", ["main.cpp", "return 0;", "return later;"]],
    ["a call of what is never defined", ["main.cpp", "return 0;", "return neverDefined();"]],
    ["a call that a template cannot take", ["main.cpp", "return 0;", "return larger(std::mutex(), std::mutex()), 0;"]],
    [
      "a key that the library cannot compare",
      ["main.cpp", "return 0;", "struct K {}; return std::set<K>{K(), K()}.size();"],
    ],
    ["lines before a declaration", ["main.cpp", "return 0;", "\nreturn *&counter + (&counter)[1];"]],
  ])("%s", (_, edit) => {
    const files = edited(FILES, edit);
    const results = [files, files, FILES].map((each) => runFiles(each));
    const fresh = afresh(files);
    expect(results).toEqual([fresh, fresh, afresh(FILES)]);
  });
});

test("a function with an error stays wrong while another is edited", () => {
  const wrong = edited(FILES, ["main.cpp", "return 0;", "return nothing;"]);
  runFiles(wrong);
  const files = edited(wrong, ["shapes.cpp", "side * side", "side"]);
  expect(runFiles(files)).toEqual(afresh(files));
});
