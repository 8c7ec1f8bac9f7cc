import { verticesOf } from "../judge/facts";
import type { Task } from "../judge/judge";
import type { Lesson } from "./course";
import { runClean } from "./pictures";

/** What the judge needs of a lesson, besides its picture. */
export async function taskOf({ checks, solution, href }: Lesson): Promise<Task> {
  if (!checks.some(({ sameVertices }) => sameVertices)) return { checks };
  return { checks, vertices: verticesOf((await runClean(solution, href)).scene) };
}
