// Random control flow over ints, in the syntax that GLSL and JavaScript share.
import { seeded } from "./support";

const NAMES = ["a", "b", "c"];

export function randomFlow(seed) {
  const random = seeded(seed);
  const oneOf = (...choices) => choices[random(choices.length)]();
  const name = () => NAMES[random(NAMES.length)];
  let functions = 0;
  let loops = 0;

  const value = (depth = 0) =>
    depth > 1
      ? oneOf(name, name, () => `${random(9)}`)
      : oneOf(
          name,
          () => `((${value(depth + 1)} ${["+", "-", "*", "^"][random(4)]} ${value(depth + 1)}) & 1023)`,
          () => `list[${value(depth + 1)} & 3]`,
          () => `(${test()} ? ${value(depth + 1)} : ${value(depth + 1)})`,
          () => (functions > 0 && depth === 0 ? `f${random(functions)}(${name()}, ${value(2)})` : "shift"),
        );
  const comparison = () => `(${name()} & ${1 + random(7)}) ${["<", "==", ">", "!="][random(4)]} ${random(4)}`;
  const test = () =>
    oneOf(comparison, comparison, () => `(${comparison()} ${random(2) ? "&&" : "||"} ${name()}++ > 5)`);

  function body(depth, exits) {
    const statements = Array.from({ length: 1 + random(3) }, () => statement(depth, exits));
    return `${statements.join("\n")}\n${random(4) === 0 ? exits[random(exits.length)] : ""}`;
  }

  function statement(depth, exits) {
    const assignment = () =>
      oneOf(
        () => `${name()} = ${value()};`,
        () => `list[${name()} & 3] = ${name()};`,
      );
    if (depth > 2) return assignment();
    const inLoop = () => body(depth + 1, [...exits, "break;", "continue;"]);
    const i = `i${loops++}`;
    const labels = ["case 0:", "case 1: case 5:", "case 2:", "default:"].map((label) => [random(100), label]);
    const cases = () =>
      labels
        .sort((x, y) => x[0] - y[0])
        .slice(random(2))
        .map(([, label]) => `${label} ${body(depth + 2, [...exits, "break;", "break;"])}`);
    return oneOf(
      assignment,
      assignment,
      () => `if (${test()}) {${body(depth + 1, exits)}}`,
      () => `if (${test()}) {${body(depth + 1, exits)}} else {${body(depth + 1, exits)}}`,
      () => `if (${test()}) ${exits[random(exits.length)]}`,
      () => `for (int ${i} = 0; ${i} < (${name()} & 3); ${i}++) { a += ${i}; ${inLoop()}}`,
      () => `int ${i} = 0; do {${inLoop()}} while (++${i} < 3 && ${comparison()});`,
      () => `int ${i} = 0; while (true) { if (${i}++ > (b & 3)) break; ${inLoop()}}`,
      () => `switch (${name()} & 7) {${cases().join("\n")}}`,
    );
  }

  const RETURN = "return (a + 3 * b + 5 * c + list[0] + 7 * list[3]) & 1023;";
  let text = "";
  for (; functions < 3; functions++) {
    text += `int f${functions}(int a, int b) { int c = ${random(9)}; LIST\n${body(0, [RETURN, "return b & 1023;"])}\n${RETURN} }\n`;
  }
  const script = text
    .replace(/int (f\d)\(int a, int b\)/g, "function $1(a, b)")
    .replaceAll("int ", "var ")
    .replaceAll("LIST", "var list = [a, 1, b, 3];");
  return {
    /** Defines `f2(int, int)`, and reads `shift`. */
    glsl: text.replaceAll("LIST", "int list[4] = int[](a, 1, b, 3);"),
    expected: new Function("shift", "x", "y", `${script} return f2(x, y);`),
  };
}
