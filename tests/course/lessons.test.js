import { describe, expect, test } from "vitest";
import { checklistLabels } from "../../content/judge/check";
import { judge } from "../../content/judge/judge";
import { LESSON_KINDS, listLessons } from "../../content/load/course";
import { run } from "../../engine/run";
import { LESSONS } from "./attempts";
import { edit } from "./edit";

function unmetLines({ checks, solution }, program) {
  const met = judge(run(program), { checks, target: run(solution).scene });
  return checklistLabels(checks).filter((_, line) => !met[line]);
}

describe.each(listLessons())("$slug", (lesson) => {
  const { problems, attempts } = LESSONS[lesson.slug];

  test("the start fails, with the problems that the lesson is about", () => {
    const result = run(lesson.program);
    const ids = result.problems.map(({ id }) => id).sort();
    expect(ids).toEqual(Array.isArray(problems) ? problems.toSorted() : problems);
    expect(unmetLines(lesson, lesson.program)).not.toEqual([]);
    expect(Object.keys(LESSON_KINDS)).toContain(lesson.kind);
    expect(result.problems.some(({ severity }) => severity === "error")).toBe(lesson.kind === "vuid");
    for (const named of lesson.task.match(/VUID-[\w-]+/g) ?? []) expect(ids).toContain(named);
  });

  test("the solution passes, without a remark", () => {
    expect(run(lesson.solution).problems).toEqual([]);
    expect(unmetLines(lesson, lesson.solution)).toEqual([]);
  });

  test("deleting the draws fails", () => {
    expect(unmetLines(lesson, edit(lesson.solution, [[/vkCmdDraw.*/g, ""]]))).toContain(
      "The picture matches the target",
    );
  });

  test.each([
    ["a broken rule", "vkEndCommandBuffer(commandBuffer);"],
    ["a syntax error", "}"],
  ])("the solution followed by %s fails", (_, ending) => {
    expect(unmetLines(lesson, lesson.solution + ending)).toContain("The program runs without an error");
  });

  test("both an honest attempt and an evasion are tried", () => {
    expect(new Set(Object.values(attempts).map(({ unmet }) => unmet === undefined)).size).toBe(2);
  });

  for (const [name, { edits, fromSolution, unmet = [] }] of Object.entries(attempts)) {
    test(`${name} ${unmet.length > 0 ? "fails" : "passes"}`, () => {
      expect(unmetLines(lesson, edit(fromSolution ? lesson.solution : lesson.program, edits))).toEqual(unmet);
    });
  }
});

test.each([{ everydraw: {} }, { everyDraw: { cullmode: "" } }, { atMost: { triangles: 1 } }])(
  "the misspelled check %j is refused, not met",
  (check) => {
    const [{ solution }] = listLessons();
    expect(() => unmetLines({ solution, checks: [{ label: "", ...check }] }, solution)).toThrow("does not know");
  },
);
