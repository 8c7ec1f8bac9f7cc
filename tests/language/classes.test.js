// What goes wrong with classes, templates, the heap and several files. Programs that work are in core/.

import { expect, test } from "vitest";
import { complete } from "../../engine/editing/assist/assist";
import { MAX_TEMPLATE_DEPTH } from "../../engine/language/limits";
import { vulkanLibrary } from "../../engine/libraries/library";
import { onlyProblem, runFiles, runText } from "./support";

test.each([
  ["struct A { virtual void f() = 0; };\nA a;", "`A` is abstract, since nothing overrides `f` of line 1"],
  ["struct A { virtual void f() const; };\nstruct B : A { void f() override {} };\nB b;", "marked `override`"],
  ["struct A { A(int); };\nstruct B : A { B() {} };", "`A` has no constructor that takes no arguments"],
  ["std::unique_ptr<int> a;\nauto b = a;", "`std::unique_ptr<int>` cannot be copied"],
  ["struct S { std::unique_ptr<int> p; } a, b;\na = b;", "`S` cannot be copied"],
  ["class A { protected: int m; } a;\na.m = 1;", "`m` is protected in `A`"],
  ["struct A { explicit operator bool() const; } a;\nbool b = a;", "`b` needs `bool`"],
  ["struct S { void f(int); };\nvoid S::f(float) {}", "`S` declares no `f` with these parameters"],
  ["struct S { static int n; };\nS::n = 1;", "`n` is declared on line 1, but never defined"],
  ["template <class T> T f(T a, T b);\nf(1, 2.0);", "No `f` fits the arguments `(int, double)`"],
  ["template <class T> requires(sizeof(T) > 4) void f(T) {}\nf('c');", "requires: `sizeof(T) > 4`"],
  ["template <class T> struct B {};\nB<1> b;", "`T` takes a type"],
  ["struct P {}; std::vector<P> v(2);\nstd::sort(v.begin(), v.end());", "`<` cannot be applied to `P` and `P`"],
  ['constexpr int f() { printf("x"); return 1; }\nconstexpr int k = f();', "must be known when compiling"],
])("%j is a type error on its second line", (text, words) => {
  expect(onlyProblem(text)).toMatchObject({
    id: "PG-type",
    span: { line: 2 },
    message: expect.stringContaining(words),
  });
});

test("an error in a template names the instance and its use, and nothing runs", () => {
  const text = 'template <class T> int count(T v) { return v.size(); }\nputs("ran");\ncount(1);';
  expect(onlyProblem(text)).toMatchObject({
    span: { line: 1 },
    message: "`int` has no member `size`. This is in `count<int>`, as line 3 uses it.",
  });
  expect(runText(text)).toMatchObject({ status: "rejected", output: "" });
});

test.each([
  ["int* p = new int(1); delete p;\n*p = 2;", "PG-dangling-pointer", "freed on line 1"],
  ["int* p = new int(1); delete p;\ndelete p;", "PG-dangling-pointer", "freed on line 1"],
  ["int* p = new int[2];\ndelete p;", "PG-undefined-behavior", "`new[]`"],
  ["int n;\ndelete &n;", "PG-invalid-pointer", "did not come from `new`"],
  ["int* p = new int[2];\np[2] = 1;", "PG-out-of-bounds", "element 2"],
  ["int n = 2; int a[n];\na[2] = 1;", "PG-out-of-bounds", "element 2 of `a`"],
  ["struct S { int n; S() {} } s;\nint m = s.n + 1;", "PG-uninitialized", "`s.n`"],
  ["struct S { int n = 1, *p; S() : p(&n) {} }; int* q; { S s; q = s.p; }\n*q = 1;", "PG-dangling-pointer", "`s`"],
  ["struct S { int n; int get() { return n; } }* p = nullptr;\np->get();", "PG-null-pointer", "`p`"],
  [
    "struct A { A() { g(); } virtual void f() = 0;\nvoid g() { f(); } };\nstruct B : A { void f() {} } b;",
    "PG-undefined-behavior",
    "pure virtual function `f`",
  ],
  ['void f() {\nthrow std::runtime_error("no luck"); }\ntry { f(); } catch (int) {}', "PG-exception", ": no luck"],
  ["try { std::thread([] {\nthrow 1; }).join(); } catch (...) {}", "PG-exception", "It is `int`"],
  ["int* p = nullptr; try {\n*p = 1; } catch (...) {}", "PG-null-pointer", "`p`"],
])("%j stops on its second line with %s", (text, id, words) => {
  expect(onlyProblem(text)).toMatchObject({ id, span: { line: 2 }, message: expect.stringContaining(words) });
});

test.each([
  "template <int N> struct R { static const int v = R<N + 1>::v; };\nint n = R<0>::v;",
  "template <int N> void f() { f<N + 1>(); }\nf<0>();",
  "template <class T> struct R : R<T*> {};\nR<int> r;",
])("%j reaches the limit on templates", (text) => {
  expect(onlyProblem(text)).toMatchObject({
    id: "PG-limit-templates",
    message: expect.stringContaining(String(MAX_TEMPLATE_DEPTH)),
  });
});

test.each([
  "struct S { Missing m; void f() { m.x = 1; } };\nS s;\ns.f();",
  "struct S : Missing { void f() { inherited(); } };\nS s;\ns.other();",
  "try {} catch (Missing& m) { m.what(); }",
  "auto f() { return [] { long double x; return 1; }; }\nint n = f()();",
  "void f(std::valarray<int>& v);\nint main() {\ntry { if (true) {} else {} } catch (...) {}\n}",
])("nothing follows from the first error of %j", (text) => {
  const errors = runText(text).problems.filter(({ severity }) => severity === "error");
  expect(errors.map(({ span }) => span.line)).toEqual([1]);
});

test.each([
  ["extern int n; int main() { return n; }", "int m;", "never defined"],
  ["void f(); int main() { f(); }", "static void f() {}", "never defined"],
  ["int n = 1; int main() {}", "int n = 2;", "already defined"],
  ["void f() {} int main() {}", "void f() {}", "already defined"],
  ["extern float n; int main() { return n; }", "int n;", "`float` here, but `int`"],
  ['#include "a.h"\nint main() {}', '#include "a.h"', "in every source file that includes this one"],
])("%j beside %j does not link", (main, other, words) => {
  const { status, problems } = runFiles({ "main.cpp": main, "other.cpp": other, "a.h": "void g() {}" });
  expect(status).toBe("rejected");
  expect(problems).toMatchObject([{ message: expect.stringContaining(words) }]);
});

test("each instance of a template calls its own Vulkan function", () => {
  const called = [];
  const text = `template <class T, auto Destroy> struct Owned { T handle{}; ~Owned() { Destroy(device, handle, nullptr); } };
    Owned<VkBuffer, vkDestroyBuffer> a;
    Owned<VkPipeline, vkDestroyPipeline> b;`;
  expect(runText(text, { call: ({ name }) => void called.push(name) }).problems).toEqual([]);
  expect(called).toEqual(["vkDestroyPipeline", "vkDestroyBuffer"]);
});

test("main's result is the exit code, and exit still destroys the statics", () => {
  expect(runFiles({ "main.cpp": "int main() { return 259; }" }).exitCode).toBe(3);
  const text = 'struct S { int n; ~S() { printf("%d", n); } } kept{1};\nint main() { S local{2}; exit(4); }';
  expect(runFiles({ "main.cpp": text })).toMatchObject({ stdout: "1", exitCode: 4 });
});

test.each([
  [
    "a struct with a deleted copy, as C++17 has it",
    "struct S { S(const S&) = delete; int n; }; S s{}; int n = s.n + 1;",
  ],
  ["glm's own first test", "glm::mat4 matrix; glm::vec4 vec; auto test = matrix * vec;"],
  ["a declaration of a handle's struct", "struct VkBuffer_T; VkBuffer_T* b = VkBuffer{};"],
  ["a function that only its arguments lead to", 'std::istringstream in("a"); std::string s; getline(in, s);'],
])("%s is accepted", (_, text) => {
  expect(runText(text)).toMatchObject({ status: "finished", problems: [] });
});

test.each([
  "int main() { try { VkExtent2D e; e.",
  "template <class T> void f(T t, VkExtent2D e) { t.run(); e.",
  "VkExtent2D e; auto f = [&](auto t) { e.",
  "template <class T> struct Box { T t; VkExtent2D e; void f() { e.",
  "struct Base { VkExtent2D e; }; struct App : Base { void f(); }; void App::f() { e.",
  "auto p = std::make_unique<VkExtent2D>(); p->",
])("completion knows the members after %j", (text) => {
  const found = complete(text, { line: 1, column: text.length + 1 }, vulkanLibrary);
  expect(found.map(({ label }) => label)).toEqual(["width", "height"]);
});
