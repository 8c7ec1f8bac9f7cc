import { beforeAll, describe, expect, test } from "vitest";
import { checklistLabels } from "../../content/judge/check";
import { judge } from "../../content/judge/judge";
import { LESSON_KINDS, listLessons } from "../../content/load/course";
import { runClean } from "../../content/load/pictures";
import { taskOf } from "../../content/load/task";
import { paint } from "../../engine/gpu/fragments/paint";
import { LESSONS } from "./attempts";
import { edit, PICTURE, ran, VALID } from "./edit";

/** Gives the function that runs and judges an attempt. The solution has to be without a remark. */
async function judgeOf(lesson) {
  const task = await taskOf(lesson);
  const target = paint((await runClean(lesson.solution, lesson.href)).scene);
  return async (project) => {
    const result = await ran(project);
    const met = judge(task, result, target);
    return { result, unmet: checklistLabels(task.checks).filter((_, line) => !met[line]) };
  };
}

describe.each(listLessons())("$slug", (lesson) => {
  const { problems, attempts } = LESSONS[lesson.slug];
  const { solution, program } = lesson;
  let attempt;
  beforeAll(async () => {
    attempt = await judgeOf(lesson);
  }, 60_000);
  const unmetBy = async (project) => (await attempt(project)).unmet;

  test("the start fails, with the problems that the lesson is about", async () => {
    const { result, unmet } = await attempt(program.project);
    const ids = result.problems.map(({ id }) => id).sort();
    expect(ids).toEqual(Array.isArray(problems) ? problems.toSorted() : problems);
    expect(unmet).not.toEqual([]);
    expect(Object.keys(LESSON_KINDS)).toContain(lesson.kind);
    expect(result.problems.some(({ severity }) => severity === "error")).toBe(lesson.kind === "vuid");
    for (const named of lesson.task.match(/(VUID|SYNC|PG)-[\w-]+/g) ?? []) expect(ids).toContain(named);
  });

  test("the solution passes", async () => {
    expect(await unmetBy(solution)).toEqual([]);
  });

  test("deleting the draws fails", async () => {
    expect(await unmetBy(edit(solution, [[/vkCmdDraw.*/g, ""]]))).toContain(PICTURE);
  });

  test("the solution followed by a syntax error fails", async () => {
    expect(await unmetBy(edit(solution, [[/$/, "}"]]))).toContain(VALID);
  });

  test.skipIf(program.url)("the solution followed by a broken rule fails", async () => {
    expect(await unmetBy(edit(solution, [[/$/, "vkEndCommandBuffer(commandBuffer);"]]))).toContain(VALID);
  });

  test("both an honest attempt and an evasion are tried", () => {
    expect(new Set(Object.values(attempts).map(({ unmet }) => unmet === undefined)).size).toBe(2);
  });

  for (const [name, { edits, fromSolution, unmet = [] }] of Object.entries(attempts)) {
    test(`${name} ${unmet.length > 0 ? "fails" : "passes"}`, async () => {
      expect(await unmetBy(edit(fromSolution ? solution : program.project, edits))).toEqual(unmet);
    });
  }
});

test.each([{ everydraw: {} }, { everyDraw: { cullmode: "" } }, { atMost: { triangles: 1 } }, { pictureNeeds: "luck" }])(
  "the misspelled check %j is refused, not met",
  async (check) => {
    const [lesson] = listLessons();
    const attempt = await judgeOf({ ...lesson, checks: [{ label: "", ...check }] });
    await expect(attempt(lesson.solution)).rejects.toThrow("does not know");
  },
);
