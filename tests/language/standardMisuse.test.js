import { describe, expect, test } from "vitest";
import { onlyProblem, runFiles, runText } from "./support";

/** The mistake is on line 2. */
const CASES = {
  "PG-out-of-bounds": [
    ['std::string s = "ab";\nchar c = s[3];', "`s[3]` is out of bounds: the index is 3, and the size is 2"],
    ["std::string s;\ns.pop_back();", "no elements"],
    ['std::string s = "ab";\ns.substr(3);', "`s.substr(3)`"],
    ["int a[2] = {}; std::span<int> s(a);\ns[2] = 1;", "the size is 2"],
    ["std::deque<int> d = {1};\nd[1] = 1;", "`d[1]`"],
    ["std::queue<int> q;\nq.pop();", "`q.pop()`"],
    ["std::priority_queue<int> q;\nq.top();", "no elements"],
    ["std::map<int, int> m;\nint n = m.find(1)->second;", "past the last element"],
    ["std::map<int, int> m;\nm.at(1);", "key that the map does not have"],
    ["std::set<int> a = {1}, b = {1};\na.erase(b.begin());", "another container"],
    ["std::list<int> l = {1};\n--l.begin();", "before the first"],
    ["std::vector<int> a = {1}, b = {2};\nstd::sort(a.begin(), b.end());", "one array or vector"],
    ["std::vector<int> a = {1, 2}, b(1);\nstd::copy(a.begin(), a.end(), b.begin());", "out of bounds"],
    ['char small[4];\nstd::istringstream("too long").read(small, 8);', "`small`"],
    ["int* p = (int*)malloc(4);\np[1] = 0;", "out of bounds"],
  ],
  "PG-dangling-pointer": [
    ["std::set<int> s = {1, 2}; auto at = s.begin(); s.erase(at);\n++at;", "was removed on line 1"],
    ["std::map<int, int> m = {{1, 1}};\nfor (auto& each : m) m.erase(each.first);", "was removed on line 2"],
    ["std::unordered_map<int, int> m; int& n = m[1]; m.clear();\nn++;", "was removed on line 1"],
    ['const char* p = (std::string("a") + "b").c_str();\nputs(p);', "a `std::string`"],
    ['std::string s = "a"; std::string_view v = s; s += std::string(99, 1);\nstd::cout << v;', "moved"],
    ["auto p = std::make_unique<int>(1); int* raw = p.get(); p.reset();\n*raw = 2;", "line 1"],
    ['FILE* f = fopen("a", "w"); fclose(f);\nfputs("x", f);', "closed on line 1"],
  ],
  "PG-null-pointer": [
    ["std::unique_ptr<VkExtent2D> p;\np->width = 1;", "`p`"],
    ["std::shared_ptr<int> p;\n*p = 1;", "null pointer"],
    ["const char* none = nullptr;\nstd::string s = none;", "null pointer"],
    ['FILE* f = fopen("absent", "r");\nfgetc(f);', "null pointer"],
  ],
  "PG-undefined-behavior": [
    ["std::optional<int> o;\nint n = *o;", "`*o` takes the value of a `std::optional` that has none"],
    [
      "std::vector<int> v(20, 1);\nstd::sort(v.begin(), v.end(), [](int a, int b) { return a <= b; });",
      "before itself",
    ],
    ["\nstd::uniform_int_distribution<int> d(3, 2);", "3 is more than 2"],
  ],
  "PG-exception": [
    ["std::optional<int> o;\no.value();", "`o.value()`"],
    ["std::variant<int, float> v;\nstd::get<float>(v);", "holds alternative 0"],
    ['\nstd::stoi("x");', "stoi"],
  ],
  "PG-uninitialized": [
    ["int* p = (int*)malloc(4);\nint n = *p;", "`*p`"],
    ["int a[2];\nstd::accumulate(a, a + 2, 0);", "`std::accumulate(a, a + 2, 0)`"],
  ],
  "PG-format": [
    ['double d;\nsscanf("1", "%f", &d);', "`%f` needs `float*`"],
    ['\nstd::format("{} {}", 1);', "more fields than arguments"],
  ],
  "PG-type": [
    ['\nstd::map<std::string, int> m = {{"a", "b", "c"}};', "std::map<"],
    ["int n = 0;\nstd::cin << n;", "operator<<"],
    ['std::string s;\nprintf("%s", s);', "`std::string`"],
    ["std::unique_ptr<int> a;\nauto b = a;", "unique_ptr"],
    ["std::set<VkExtent2D> s = {{1, 1}};\ns.insert({2, 2});", "VkExtent2D"],
    ["std::unordered_set<VkExtent2D> s;\ns.insert({2, 2});", "std::hash"],
    ["VkExtent2D e{};\nstd::cout << e;", "VkExtent2D"],
    ["std::list<int> l;\nstd::sort(l.begin(), l.end());", "sort"],
  ],
  "PG-unknown-name": [
    ["\nstd::unorderd_map<int, int> m;", "unordered_map"],
    ["std::string s;\ns.lenght();", "length"],
  ],
  "PG-not-modelled": [
    ["\nimport std;", "module"],
    ["\nstruct Sink : std::streambuf { int overflow(int) override; };", "streambuf"],
    ['\nstd::regex pattern("a+");', "std::regex"],
    ["\nstd::wstring wide;", "std::wstring"],
    ["using namespace std;\nwcout << 1;", "wcout"],
    ["\nstd::poisson_distribution<int> d(1);", "poisson_distribution"],
    ['\nfor (auto& entry : std::filesystem::directory_iterator(".")) {}', "directory_iterator"],
    ["std::map<int, int> m;\nm.extract(1);", "extract"],
    ['\nsystem("glslc a.vert");', "another program"],
    ['\nconst auto* name = L"wide";', "wide"],
  ],
};

describe.each(Object.entries(CASES))("%s", (id, cases) => {
  test.each(cases)("%j", (text, words) => {
    const { message, fix = "", ...problem } = onlyProblem(text);
    expect(problem).toMatchObject({ id, severity: "error", span: { line: 2 } });
    expect(message).toContain(words);
    expect(message + fix).not.toMatch(/\b__(?!\w+_iterator)[a-z]|line -|\(library\)/);
  });
});

test("an error after a callback is on the call that led into the library", () => {
  const text =
    "int a[2] = {};\nauto no = [](int) { return false; };\nstd::vector<int> out;\nstd::transform(a, a + 2, out.begin(), no);";
  expect(onlyProblem(text).span.line).toBe(4);
});

// g++ 12 has no <format>, so these follow the standard's own description.
test.each([
  ['"{} {} {} {} {}", 1, 0.1f, true, \'c\', std::string("s")', "1 0.1 true c s"],
  ['"{1}{0} {{}}", "a", "b"', "ba {}"],
  ['"[{:>4}|{:<4}|{:*^5}|{:4}|{:4}]", 1, 2, "ab", "s", 7', "[   1|2   |*ab**|s   |   7]"],
  ['"{:#06x} {:b} {:X} {:+} {:03}", 255, 5, 171, 1, -4', "0x00ff 101 AB +1 -04"],
  ['"{:.2f} {:e} {} {} {:.{}f}", 2.5, 1500.0, 1e21, 100.0, 1.0, 1', "2.50 1.500000e+03 1e+21 100 1.0"],
])("std::format(%s)", (values, expected) => {
  expect(runText(`std::cout << std::format(${values});`)).toMatchObject({ problems: [], output: expected });
});

test("files and the clock come from the host, and what is written stays in the run", () => {
  const bytes = new TextEncoder().encode("12 34");
  const surroundings = { readFile: () => bytes, kindOf: () => "file", seconds: () => 8 / 60 };
  const text = `int main() {
    std::ofstream("data.txt", std::ios::app) << " 56";
    std::ifstream file("./data.txt");
    for (int n; file >> n;) std::cout << n << ",";
    std::cerr << std::chrono::steady_clock::now().time_since_epoch().count();
    return 2;
  }`;
  const result = runFiles({ "main.cpp": text }, { call() {}, surroundings });
  expect(result).toMatchObject({ problems: [], stdout: "12,34,56,", stderr: "133333333", exitCode: 2 });
  expect(new TextDecoder().decode(bytes)).toBe("12 34");
});

test.each([
  ["memory", 'std::string s = "a"; for (;;) s += s;'],
  ["memory", 'std::ofstream f("a"); std::string s(1 << 20, 1); for (;;) f.write(s.data(), s.size());'],
  ["memory", "std::unordered_set<int> s; s.reserve(1ul << 40);"],
  ["steps", "std::list<int> l; for (;;) l.push_back(1);"],
  ["output", 'for (;;) std::cout << std::setw(1 << 30) << "";'],
])("the limit on %s ends %s", (limit, text) => {
  expect(onlyProblem(text).id).toBe(`PG-limit-${limit}`);
});

test.each([
  ["PG-not-modelled", "std::list<int> l; l.unique([](int a, int b) { return a == b; });"],
  ["PG-not-modelled", "std::string s; s.replace(0, 1, s, 0, 1);"],
  ["PG-not-modelled", "std::string s; s.insert(s.begin(), {'a', 'b'});"],
  ["PG-not-modelled", "std::string s; std::filesystem::path p(s.begin(), s.end());"],
  ["PG-not-modelled", "std::uniform_int_distribution<int>::param_type range(1, 2);"],
  ["PG-not-modelled", "glm::min(1.0f, 2.0f, 3.0f);"],
  ["PG-type", "std::string s; s.find();"],
  ["PG-type", "std::map<int, int> m; m.at(m);"],
  ["PG-type", "glm::min(1.0f, 2.0);"],
])("a call that fits no overload is %s in %s", (id, text) => {
  expect(onlyProblem(text).id).toBe(id);
});
