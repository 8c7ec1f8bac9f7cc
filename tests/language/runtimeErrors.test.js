import { describe, expect, test } from "vitest";
import { onlyProblem, runText } from "./support";

const CASES = {
  "PG-uninitialized": [
    ["int n;\nint m = n + 1;", "`n` is read before"],
    ["VkViewport v; v.x = 1;\nfloat y = v.y;", "`v.y`"],
    ["VkViewport v; VkViewport copy = v;\ncopy.x += 1;", "`copy.x`"],
    ["glm::vec3 v; v.x = 1;\nglm::length(v);", "`v`"],
    ["for (int i = 0; i < 2; i++) { int n; if (i == 0) n = 1;\nn++; }", "`n`"],
    ["char text[4]; text[0] = 'a';\nputs(text);", "no value yet"],
    ["struct S { S() {} int n; }; S s;\nint n = s.n;", "`s.n`"],
  ],
  "PG-out-of-bounds": [
    ["int a[3] = {};\nfor (int i = 0; i <= 3; i++) a[i] = 1;", "The index 3 is out of bounds: `a` has 3 elements"],
    ["std::vector<int> v; v.reserve(4);\nv[0] = 1;", "`v` has 0 elements"],
    ["std::array<int, 2> a{};\na.at(-1);", "-1"],
    ["struct { int a[2]; int b; } s{}; int i = 2;\ns.a[i] = 1;", "`s.a` has 2"],
    ["int a[2] = {}; int* p = a;\np[2] = 1;", "element 2 of `a`"],
    ["int n = 0; int* p = &n;\np[1 << 30] = 1;", "out of bounds"],
    ["glm::mat4 m(1);\nm[4][0] = 1;", "4 elements"],
    ["std::vector<int> v;\nv.back();", "is empty"],
    ["char small[2]; int n = 0;\nmemcpy(small, &n, 4);", "bytes 0 to 3 of `small`"],
  ],
  "PG-null-pointer": [
    ["int* p = nullptr;\n*p = 1;", "`p` is a null pointer"],
    ["VkViewport* p = nullptr;\nfloat h = p->height;", "`p` is a null pointer"],
    ["std::function<void()> f;\nf();", "no function"],
  ],
  "PG-dangling-pointer": [
    ["int* p; { int inner = 1; p = &inner; }\nint n = *p;", "`inner`, declared on line 1"],
    ["int* f() { int local = 1; return &local; }\nint n = *f();", "`local`"],
    ["std::vector<int> v = {1}; int* p = v.data(); v.push_back(2);\n*p = 1;", "`v`, whose elements moved"],
    ["const int* p = std::vector<int>{1}.data();\nint n = *p;", "lifetime has ended"],
    ["auto keep = [](const int& r) { return &r; }; auto p = keep(1);\nint n = *p;", "temporary"],
    ["std::vector<int> v = {1, 2};\nfor (int n : v) v.push_back(n);", "moved"],
    ["std::function<int()> f; { int n = 1; f = [&] {\nreturn n; }; } f();", "`n`"],
  ],
  "PG-division-by-zero": [["int zero = 0;\nint n = 1 % zero;", "`1 % zero`"]],
  "PG-undefined-behavior": [
    ["int by = 32;\nint n = 1 << by;", "by 32"],
    ["char bytes[8] = {};\nfloat f = *(float*)(bytes + 1);", "not aligned"],
  ],
  "PG-missing-return": [["int f(int n) { if (n) return 1;\n}\nf(0);", "`f` has reached its end"]],
  "PG-exception": [
    ['if (true)\nthrow std::runtime_error("failed to create pipeline!");', "failed to create pipeline!"],
  ],
  "PG-assert": [["int n = 1;\nassert(n == 2);", "`n == 2` is false"]],
  "PG-format": [
    ['\nprintf("%d", 1.5);', "`%d` needs an integer"],
    ['\nprintf("%s %s", "one");', "no argument left"],
  ],
  "PG-thread": [
    ["\nstd::thread t([] {});", "never joined"],
    ["std::thread t([] {}); t.join();\nt.join();", "already joined"],
    ["std::mutex m;\nm.unlock();", "does not hold"],
  ],
  "PG-deadlock": [
    ["std::mutex m; m.lock();\nm.lock();", "already holds"],
    ["std::mutex m; std::lock_guard g(m); std::thread t([&] {\nm.lock(); }); t.join();", "waiting to join"],
  ],
};

describe.each(Object.entries(CASES))("%s", (id, cases) => {
  test.each(cases)("%j", (text, words) => {
    const problem = onlyProblem(text);
    expect(problem).toMatchObject({ id, severity: "error", span: { line: 2 } });
    expect(problem.message).toContain(words);
    expect(runText(text).status).toBe("stopped");
  });
});

test.each([
  "VkViewport v; VkViewport copy = v; copy.x = 1; copy.x++;",
  "int a[2] = {}; int* end = &a[2]; for (int* p = a; p != end; p++) *p = 1;",
  "std::vector<int> v; v.reserve(2); v.push_back(1); int* p = &v[0]; v.push_back(2); *p = 3;",
  "std::vector<int> v = {1}; int* p = v.data(); std::vector<int> w = std::move(v); *p = 3;",
  "const VkExtent2D& kept = VkExtent2D{1, 2}; uint32_t width = kept.width;",
  "int zero = 0; if (zero) zero = 1 / 0;",
  "struct S { int n = 1; int* self = &n; }; S s; *s.self = 2;",
])("%j just keeps the rules", (text) => {
  expect(runText(text)).toMatchObject({ status: "finished", problems: [] });
});

test("what was printed before an error is kept", () => {
  expect(runText('puts("before"); abort(); puts("after");').output).toBe("before\n");
});
