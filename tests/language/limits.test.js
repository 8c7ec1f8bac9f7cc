import { expect, test } from "vitest";
import { MAX_CALL_DEPTH, MAX_REPORTED_ERRORS } from "../../engine/language/limits";
import { MAX_SOURCE_BYTES } from "../../engine/limits";
import { onlyProblem, runText } from "./support";

const series = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1, index)).join("\n");

test.each([
  ["steps", "an endless loop", "while (true) {}"],
  ["steps", "endless copying", "std::vector<int> a(1000000); for (;;) auto b = a;"],
  ["steps", "endless library calls", "for (;;) pgCube();"],
  [
    "steps",
    "recursion that branches",
    "int f(int n) { char b[4000] = {}; return n ? f(n - 1) + f(n - 1) : 0; }\nf(60);",
  ],
  ["output", "a flood of output", 'for (;;) printf("%1000d", 1);'],
  ["depth", "endless recursion", "int f(int n) { return f(n + 1); }\nf(0);"],
  ["depth", "endless recursion in nested code", `int f() { return ${"-(".repeat(30)}f()${")".repeat(30)}; }\nf();`],
  ["memory", "a huge array", "int a[100000000];"],
  ["memory", "a huge vector", "std::vector<int> v(-1);"],
  ["memory", "arrays that add up", "char a[40000000], b[40000000];"],
  ["threads", "endless threads", "for (;;) std::thread([] {}).join();"],
  ["source", "a long text", `//${"x".repeat(MAX_SOURCE_BYTES)}`],
  ["source", "a text that is long in bytes", `//${"三".repeat(MAX_SOURCE_BYTES / 2)}`],
  ["nesting", "parentheses", `int n = ${"(".repeat(50_000)}1${")".repeat(50_000)};`],
  ["nesting", "blocks", "{".repeat(100_000)],
  ["nesting", "signs", `int n = ${"!".repeat(100_000)}1;`],
  ["nesting", "a long sum", `int n = ${"1+".repeat(100_000)}1;`],
  ["nesting", "a long else-if", "if (0) {} else ".repeat(10_000)],
  ["nesting", "template arguments", `${"std::vector<".repeat(10_000)}int`],
  [
    "memory",
    "types that double",
    `using T0 = char;\n${series(60, (n, m) => `using T${n} = std::pair<T${m}, T${m}>;`)}\nT60 t;`,
  ],
  ["nesting", "macro arguments", `#define F(x) x\n${"F(".repeat(200)}1${")".repeat(200)};`],
  ["macros", "macros that double", `#define A0 ;\n${series(40, (n, m) => `#define A${n} A${m} A${m}`)}\nA40`],
  ["macros", "strings that double", `#define S(x) #x\n#define T(x) S(x x)\n${"T(".repeat(40)}"a"${")".repeat(40)};`],
  [
    "size",
    "default values that double",
    `struct S0 { char n = 1; };\n${series(24, (n, m) => `struct S${n} { S${m} a, b; };`)}\nS24 s;`,
  ],
])("the limit on %s refuses %s", (limit, _, text) => {
  expect(onlyProblem(text)).toMatchObject({ id: `PG-limit-${limit}`, severity: "error" });
});

test("the step limit points at the loop, and stops at the same step every time", () => {
  const text = 'int n = 0;\nwhile (true) {\n  char b[9000] = {};\n  if (++n % 1000 == 0) printf("%d ", n);\n}';
  const first = runText(text);
  expect(first.problems[0].span.line).toBe(2);
  expect(runText(text)).toEqual(first);
});

test("programs just within the limits run", () => {
  const recursion = `int sum(int n) { return n ? n + sum(n - 1) : 0; }\nprintf("%d", sum(${MAX_CALL_DEPTH - 1}));`;
  expect(runText(recursion).output).toBe(String((MAX_CALL_DEPTH * (MAX_CALL_DEPTH - 1)) / 2));
  const mesh = `std::vector<PgVertex> v;
    for (int i = 0; i < 300000; i++) v.push_back({{std::cos(i * 0.1f), std::sin(i * 0.1f), 0.5f}, {1, 1, 1}});
    printf("%zu", v.size());`;
  expect(runText(mesh).output).toBe("300000");
  expect(runText("for (int i = 0; i < 100000; i++) vkCmdSetCullMode(commandBuffer, i % 3);").status).toBe("finished");
  expect(runText("for (int i = 0; i < 8; i++) std::vector<char> v(60000000 >> i % 4);").status).toBe("finished");
});

test("a text full of errors reports the first few", () => {
  expect(runText(series(5000, (n) => `missing${n}x${n};`)).problems).toHaveLength(MAX_REPORTED_ERRORS);
});
