// A loop must do the same as WebAssembly as it does with closures.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { startProject } from "../../engine/language/execute";
import { NEXT } from "../../engine/language/runtime/signals";
import { Heat } from "../../engine/language/wasm/hotLoops";
import { LIBRARIES } from "../../engine/libraries/library";
import { PROGRAMS, runFiles, runText } from "./support";

afterEach(() => vi.restoreAllMocks());

/** With every loop hot after its first turn, or with none ever. */
function withHeat(isHot, run) {
  const spy = vi.spyOn(Heat.prototype, "isHot").mockReturnValue(isHot);
  const result = run();
  spy.mockRestore();
  return result;
}

function expectSame(run) {
  const cold = withHeat(false, run);
  expect(withHeat(true, run)).toEqual(cold);
  return cold;
}

test("a long loop is translated unasked, and a short one is not", () => {
  const spy = vi.spyOn(Heat.prototype, "runOn");
  const sum = (count) =>
    runText(`long sum = 0; for (int i = 0; i < ${count}; i++) sum += i; printf("%ld", sum);`).output;
  expect([sum(1000), spy.mock.calls.length]).toEqual(["499500", 0]);
  expect(sum(2_000_000)).toBe("1999999000000");
  expect(spy).toHaveLastReturnedWith(NEXT);
});

test.each(PROGRAMS)("$name prints what g++'s build prints", ({ text, outputPath }) => {
  expect(withHeat(true, () => runText(text))).toMatchObject({ problems: [], output: readFileSync(outputPath, "utf8") });
});

test.each(["core/lifetimes", "standard/algorithms", "standard/containers"])("and so does %s", (name) => {
  const [text, stdout] = ["cpp", "txt"].map((kind) =>
    readFileSync(join(import.meta.dirname, `${name}.${kind}`), "utf8"),
  );
  expect(withHeat(true, () => runFiles({ "main.cpp": text }))).toMatchObject({ problems: [], stdout });
});

const INTEGERS = ["bool", "int8_t", "uint8_t", "int16_t", "uint16_t", "int", "unsigned", "int64_t", "uint64_t"];
const TYPES = [...INTEGERS, "float", "double"];
const NUMBERS =
  "0 1 -1 3 31 200 -77 65535 2147483647 -2147483648 4294967295 9007199254740993 -9223372036854775807 0.5 -2.75 3e9 1e19";

test("every operator and conversion gives the same for every type", () => {
  const operand = fc.record({ type: fc.constantFrom(...TYPES), value: fc.constantFrom(...NUMBERS.split(" ")) });
  const operator = fc.constantFrom(..."+ - * / % & | ^ << >> < <= == != > >= && ||".split(" "));
  const line = fc.tuple(operand, operator, operand, fc.constantFrom(...TYPES)).map(([a, written, b, to]) => {
    const isInteger = INTEGERS.includes(a.type) && INTEGERS.includes(b.type);
    const by = isInteger || !/^(%|&|\||\^|<<|>>)$/.test(written) ? written : "*";
    const right = /<<|>>/.test(by) ? "(b & 31)" : isInteger && /[/%]/.test(by) ? "(b | 1)" : "b";
    const update = /[=]|^[<>]$|&&|\|\|/.test(by) ? "a = -a" : `a ${by}= ${right}`;
    const show = (value) => `show(${value}, ${value});`;
    return `{ ${a.type} a = ${a.value}; ${b.type} b = ${b.value}; ${show(`a ${by} ${right}`)} ${to} c = a ${by} ${right};
      ${show("c")} ${update}; ${show("a")} ${show(`std::max<${to}>(a, b)`)} }`;
  });
  const show = 'void show(double real, uint64_t bits) { printf("%.17g %lx\\n", real == real ? real : 0, bits); }';
  const agrees = (lines) => {
    const text = `${show} for (int turn = 0; turn < 2; turn++) { ${lines.join("\n")} }`;
    expect(expectSame(() => runText(text)).status).toBe("finished");
  };
  fc.assert(fc.property(fc.array(line, { minLength: 40, maxLength: 40 }), agrees), {
    seed: 1,
    numRuns: Number(process.env.FUZZ_RUNS ?? 12),
    endOnFailure: true,
  });
});

const HELPERS = `
struct P { float x, y; P(float x, float y) : x(x), y(y) {} P operator+(const P& o) const { return P(x + o.x, y + o.y); } };
struct Half { int set, unset; Half() : set(1) {} };
struct Loud { int n; ~Loud() { printf("~%d", n); } };
int at(const int* cells, int i) { return cells[i]; }
const int& same(const int& n) { return n; }
int* local(int n) { int kept = n; return &kept; }
int find(int n) { for (int k = 0; k < 9; k++) { Loud l{k}; switch (k) { case 1: continue; case 3: return n; } } return -1; }
int partial(int n) { if (n < 3) return n; }
int down(int n) { return n ? down(n - 1) + 1 : 0; }
`;

const inLoop = (before, body) => `${HELPERS}${before}\nfor (int i = 0; i < 5; i++) {\n${body}\n}\nputs("end");`;

test.each([
  ["P sum(0, 0);", 'sum = sum + P(i, 1) + sum; printf("%g ", sum.x);'],
  ["", 'Loud a{i}; if (i == 1) continue; { Loud b{-i}; if (i == 3) break; } printf("%d", find(i));'],
  ["", 'for (int k = 0; k < 3; k++) { Loud l{k}; if (i == 3) return; } do printf("."); while (false);'],
  [
    "",
    'switch (i) { default: puts("d"); case 1: { Loud l{i}; break; } case 2: case 9: continue; case 3: try { break; } catch (...) {} } puts("after");',
  ],
  ["", "Loud l{i}; if (i == 3) goto out; } { } out: { "],
  [
    "",
    'try { for (int k = 0; k < 4; k++) { Loud l{same(k + i)}; if (k == 2) throw k; } } catch (int k) { printf("%d", k); }',
  ],
  [
    "std::vector<P> v;",
    'for (int k = 0; k < 9; k++) v.emplace_back(k, i).x++; v.pop_back(); for (P& p : v) p.y += p.x; printf("%g ", v[i].y);',
  ],
  [
    "std::vector<short> v;",
    'v.insert(v.begin() + i, {short(i), 7}); v.insert(v.end(), 9); for (short n : v) printf("%d", n);',
  ],
  [
    "int a[300]; struct { int n[70]; } b{}, c;",
    'for (int* p = a; p != a + 300; ) *p++ = i; b.n[i] = a[299]; c = b; printf("%d", c.n[i]);',
  ],
  [
    "int total = 0; auto add = [&](const int& n) { total += n; };",
    'for (int k = 0; k < 700; k++) add(k * i); printf("%d ", total + down(i));',
  ],
  [
    "glm::vec3 v(1, 2, 3); glm::mat3 m(2);",
    `v += glm::normalize(glm::cross(m * v, glm::vec3(i, -1, 0.3f))) / glm::length(v) - glm::mix(v, -v, 0.4f);
     glm::u8vec4 c = glm::clamp(glm::vec4(v, glm::dot(v, v)), 0.0f, 1.0f) * 255.0f;
     printf("%.9g %.9g %d ", v.x, glm::distance(v, glm::vec3(glm::ivec3(v) % 2)), c.y);`,
  ],
])("it is the same with %s %s", (before, body) => {
  expect(expectSame(() => runText(inLoop(before, body)))).toMatchObject({ status: "finished", problems: [] });
});

describe("a mistake in a later turn has the same message", () => {
  test.each([
    ["PG-uninitialized", "", "int n; if (i < 3) n = 1; n++;"],
    ["PG-uninitialized", "", "Half h; Half copy = h; int n = i < 3 ? copy.set : copy.unset;"],
    ["PG-uninitialized", "", "glm::vec2 v; v.x = 1; if (i < 3) v.y = 1; v = v * 2.0f;"],
    ["PG-out-of-bounds", "int a[3];", "a[i] = 1;"],
    ["PG-out-of-bounds", "std::vector<int> v(3);", "v[size_t(2) - i] = 1;"],
    ["PG-out-of-bounds", "std::vector<int> v(6); int* p = v.data();", "p[i] = 1; v.pop_back();"],
    [
      "PG-out-of-bounds",
      "std::vector<int> v; v.reserve(9); v.push_back(0); int* p = &v[0];",
      "v.push_back(i); p[i + i] = 1;",
    ],
    ["PG-out-of-bounds", "", "int a[3] = {}; at(a, i);"],
    ["PG-out-of-bounds", "char a[3] = {};", "char* p = a + (i / 3) * (1L << 40);"],
    ["PG-null-pointer", "int n = 0; int* p = &n;", "*p = 1; if (i == 2) p = nullptr;"],
    ["PG-dangling-pointer", "int n = 0; int* p = &n;", "*p = 1; int m = 0; if (i == 2) p = &m;"],
    ["PG-dangling-pointer", "", "const int* p = i < 3 ? &i : &same(i + 1); int m = *p;"],
    ["PG-dangling-pointer", "", "int* p = local(i); if (i == 3) *p = 1;"],
    ["PG-dangling-pointer", "std::vector<int> v(1); v.reserve(4);", "int& first = v[0]; v.push_back(i); first++;"],
    ["PG-dangling-pointer", "int* p = new int;", "*p = i; if (i == 2) delete p;"],
    ["PG-undefined-behavior", "alignas(4) char a[32] = {};", "*(int*)(a + (i < 3 ? 4 * i : i)) = 1;"],
    ["PG-undefined-behavior", "", "int n = 1 << (10 * i);"],
    ["PG-division-by-zero", "", "long n = 7L % (3 - i);"],
    ["PG-missing-return", "", "partial(i);"],
    ["PG-limit-depth", "", "down(i < 3 ? 1 : 1000);"],
  ])("%s: %s %s", (id, before, body) => {
    expect(expectSame(() => runText(inLoop(before, body))).problems).toMatchObject([{ id }]);
  });
});

test("an endless loop reaches the step limit", () => {
  expect(runText("int n = 0;\nfor (int i = 0; i < 9; i++)\nwhile (i) n++;").problems).toMatchObject([
    { id: "PG-limit-steps", span: { line: 3 } },
  ]);
});

test("the host hears of the same accesses to its memory, and of the same callers", () => {
  const run = () => {
    const heard = [];
    const listen = ({ marks, ...touch }) => heard.push({ ...touch, size: marks.length });
    const call = ({ name }, values, _, program) => {
      if (name === "vkMapMemory") values[5].set(0, program.allocate(4096, "the memory", listen).pointer);
      heard.push(program.callers());
    };
    const text = `void put(int* p, int n) { *p = n; }
      void wait() { vkDeviceWaitIdle(nullptr); }
      int* p; vkMapMemory(nullptr, nullptr, 0, 0, 0, (void**)&p);
      for (int i = 0; i < 100; i++) { put(p + i, i); if (i % 40 == 39) wait(); }
      for (int i = 0; i < 9; i++) p[200 + 3 * i] = p[200 + 3 * i + 1] = i;
      for (int i = 0; ; i++) p[1000 + i] = i;`;
    return { ...runText(text, { call }), heard };
  };
  const { problems, heard } = expectSame(run);
  expect(problems).toMatchObject([{ id: "PG-out-of-bounds" }]);
  expect(heard).toContainEqual(expect.objectContaining({ offset: 160, size: 160 }));
});

test("a hot loop still pauses", () => {
  const content = `void show(int i) { printf("%d ", i); vkDeviceWaitIdle(nullptr); }
    int main() { glfwInit(); for (int i = 0; i < 30; i++) if (i % 10 == 9) show(i); }`;
  const host = () => ({ call: ({ name }, _, __, program) => void (name.startsWith("vk") && program.pause()) });
  const outputs = () => {
    const run = startProject({ files: [{ path: "main.cpp", content }] }, { ...LIBRARIES, host });
    return Array.from({ length: 4 }, () => run.resume().output);
  };
  expect(expectSame(outputs)).toEqual(["9 ", "19 ", "29 ", ""]);
});
