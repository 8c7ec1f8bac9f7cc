import { describe, expect, test } from "vitest";
import { executeProject, startProject } from "../../engine/language/execute";
import { LIBRARIES } from "../../engine/libraries/library";

const PRELUDE = `
#define CHECK(call) do { VkResult result = call; if (result != VK_SUCCESS) throw std::runtime_error("failed"); } while (0)
int shown = 0;
bool present() { CHECK(vkDeviceWaitIdle(nullptr)); for (int i = 0; i < 2; i++) printf("."); return ++shown % 3; }
struct Loud { const char* name; Loud(const char* name) : name(name) { printf("+%s", name); } ~Loud() { printf("-%s", name); } };
int run() { Loud outer("r"); int turns = 0; while (true) { Loud inner("i"); turns++; if (!present()) return turns; } }
struct App { int turns = 7; App() { turns += run(); } };
`;

/** `vkDeviceWaitIdle` ends a frame, and `glfwPollEvents` calls what `glfwSetErrorCallback` was given. */
function environment() {
  let callback = null;
  const call = ({ name }, values, _moment, program) => {
    if (name === "vkDeviceWaitIdle") program.pause();
    if (name === "glfwPollEvents") callback?.call([1, "event"]);
    if (name !== "glfwSetErrorCallback") return 0;
    const previous = callback;
    [callback] = values;
    return previous;
  };
  return { ...LIBRARIES, host: () => ({ call }) };
}

const projectOf = (text) => ({ files: [{ path: "main.cpp", content: PRELUDE + text }] });

function stretches(text) {
  const run = startProject(projectOf(text), environment());
  const all = [run.resume()];
  while (all.at(-1).status === "paused") all.push(run.resume());
  return all;
}

const inMain = (body) => `int main() { glfwInit(); ${body} }`;

const RESUMED = {
  "a call": inMain("run(); run();"),
  "a returned value": inMain("return run() == 3 ? 5 : 6;"),
  "an initializer": inMain(`int a = shown++, b = run(), *c = &b; printf("%d %d", a, *c);`),
  "an assignment in a condition": inMain(`int n; if ((n = run()) != 3) puts("no"); else printf("%d", n + run());`),
  "a short circuit": inMain(`if (shown == 0 && run() && !(shown == 0 || !run())) puts("yes");`),
  "a branch of ?: and a comma": inMain(`printf("%d", shown == 0 ? (puts("first"), run()) : -1);`),
  arguments: `void both(const Loud&, int n, const Loud&) { printf("%d", n); } ${inMain(`both("a", run(), "b");`)}`,
  "a stream": inMain(`std::cout << "before" << run() << "after";`),
  "a list": inMain(`int all[4] = {shown++, run(), shown}; for (int each : all) printf("%d", each);`),
  "a loop's condition and step": inMain(`for (int i = 0; i < 2 && run(); i += run() - 2) puts("turn");`),
  "a frame in a condition": inMain(`while (present()) puts("turn"); do puts("again"); while (present());`),
  "a range": inMain(`for (auto& name : std::list<std::string>{"a", "b"}) { run(); puts(name.c_str()); }`),
  "a switch": inMain(`switch (shown) { case 0: run(); case 1: puts("one"); break; default: puts("other"); }`),
  "a goto": inMain(`again: Loud each("g"); if (present()) goto again;`),
  "a try and its handler": inMain(`try { Loud l("t"); run(); throw 4; } catch (int n) { run(); printf("%d", n); }`),
  "an exception from the loop": inMain(
    `try { Loud l("t"); for (;;) if (!present()) throw 1; } catch (...) { puts("c"); }`,
  ),
  "a constructor": inMain(`App a; App b{}; printf("%d %d %d", a.turns, b.turns, App().turns);`),
  "a global's constructor": `App app; ${inMain(`static App other; printf("%d %d", app.turns, other.turns);`)}`,
  "a member's constructor": `struct A { Loud l{"m"}; App app; }; struct B : A { App own; B() : own() { run(); } };
    ${inMain(`B b; printf("%d %d", b.app.turns, b.own.turns);`)}`,
  "new and make_unique": inMain(
    `auto a = std::make_unique<App>(); App* b = new App; printf("%d", a->turns + b->turns); delete b;`,
  ),
  "a returned object": `Loud make() { Loud made("n"); run(); return made; } ${inMain("Loud kept = make(); puts(kept.name);")}`,
  "a virtual function": `struct I { virtual int go() = 0; virtual ~I() {} }; struct D : I { int go() override { return run(); } };
    ${inMain("std::unique_ptr<I> p = std::make_unique<D>(); return p->go();")}`,
  "a lambda and a std::function": inMain(
    `int n = 0; std::function<void(int)> f = [&](int k) { n = k + run(); }; f(2); return n;`,
  ),
  "a function pointer": inMain("int (*f)() = run; return f();"),
  "an algorithm": inMain(`int all[] = {1, 2}; std::for_each(all, all + 2, [](int& n) { n += run(); }); return all[1];`),
  recursion: `int down(int n) { return n ? n + down(n - 1) : run(); } ${inMain("return down(20);")}`,
  exit: inMain(`static Loud last("s"); exit(run());`),
};

describe("a run that pauses does what one that does not pause does, inside", () => {
  test.each(Object.entries(RESUMED))("%s", (_, text) => {
    const whole = executeProject(projectOf(text), environment());
    const parts = stretches(text);
    expect(whole).toMatchObject({ status: "finished", problems: [] });
    expect(parts.at(-1)).toMatchObject({ status: "finished", problems: [], exitCode: whole.exitCode });
    expect(parts.map(({ output }) => output).join("")).toBe(whole.output);
    expect(parts.length).toBeGreaterThan(1);
  });
});

test("it pauses when the turn of the loop that made the frame ends", () => {
  const parts = stretches(
    inMain(`for (int i = 0; i < 2; i++) { printf("<%d", i); present(); printf(">"); } puts("end");`),
  );
  expect(parts.map(({ stdout }) => stdout)).toEqual(["<0..>", "<1..>", "end\n"]);
});

test("callbacks are called between pauses, and a setter can give the previous one back", () => {
  const parts = stretches(
    inMain(`
      glfwSetErrorCallback([](int, const char* text) { printf("%s", text); });
      glfwSetErrorCallback(glfwSetErrorCallback(nullptr));
      do glfwPollEvents(); while (present());`),
  );
  expect(parts.map(({ stdout }) => stdout)).toEqual(["event..", "event..", "event.."]);
});

test("the limits on output and threads hold for each frame", () => {
  const parts = stretches(
    inMain(`std::string line(100000, 'x');
      for (int i = 0; i < 30; i++) { puts(line.c_str()); for (int k = 0; k < 20; k++) std::thread([] {}).join(); present(); }`),
  );
  expect(parts).toHaveLength(31);
  expect(parts.at(-1)).toMatchObject({ status: "finished", problems: [] });
});

test("so does the limit on steps", () => {
  const frame = "for (int k = 0; k < 200; k++) memset(bytes.data(), k, bytes.size());";
  const text = (frames) =>
    inMain(`std::vector<char> bytes(1 << 20); for (int i = 0; i < 60; i++) { ${frame} ${frames} }`);
  expect(stretches(text("present();")).at(-1).status).toBe("finished");
  expect(stretches(text("")).at(-1).problems).toMatchObject([{ id: "PG-limit-steps" }]);
});

test.each([
  ["beside an operand with effects", `int n = 0; return n++ + run();`, "`run()`"],
  ["in another thread", "std::thread(run).join();", "`std::thread(run)`"],
])("%s it pauses, and says that it cannot go on after the loop", (_, body, call) => {
  const parts = stretches(inMain(body));
  expect(parts.map(({ status }) => status)).toEqual(["paused", "paused", "stopped"]);
  expect(parts.at(-1).problems).toMatchObject([{ id: "PG-not-modelled", message: expect.stringContaining(call) }]);
});

test("it does not pause in a callback or a destructor, and says so where the loop goes on and on", () => {
  const brief = stretches(inMain("glfwSetErrorCallback([](int, const char*) { run(); }); glfwPollEvents();"));
  expect(brief).toMatchObject([{ status: "finished" }]);
  const endless = stretches(`struct Last { ~Last() { for (;;) present(); } }; ${inMain("Last last;")}`);
  expect(endless).toMatchObject([
    { status: "stopped", problems: [{ message: expect.stringContaining("cannot pause") }] },
  ]);
});

test("an error in a later frame ends the run on its line", () => {
  const parts = stretches(inMain("int all[2]; for (int i = 0; ; i++) { all[i] = 1; present(); }"));
  expect(parts.map(({ status }) => status)).toEqual(["paused", "paused", "stopped"]);
  expect(parts.at(-1).problems).toMatchObject([{ id: "PG-out-of-bounds" }]);
});

test("another run ends a paused one, and is not disturbed by it", () => {
  const paused = startProject(projectOf(inMain("run();")), environment());
  paused.resume();
  expect(executeProject(projectOf(inMain("return run();")), environment()).exitCode).toBe(3);
  expect(() => paused.resume()).toThrow("has ended");
});
