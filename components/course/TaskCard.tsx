import { ArrowRight } from "lucide-react";
import Link from "next/link";
import { LESSON_KINDS, type Lesson } from "@/content/load/course";
import { taskOf } from "@/content/load/task";
import { PagePicture } from "../gallery/PagePicture";
import { Prose } from "../prose/Prose";
import { buttonClass } from "../ui/Button";
import { Checklist } from "./Checklist";
import styles from "./course.module.css";

export async function TaskCard({ lesson, next }: { lesson: Lesson; next?: Lesson }) {
  const task = await taskOf(lesson);
  return (
    <section id="task" className={styles.task} aria-labelledby="task-kind">
      <header>
        <h2 id="task-kind">{LESSON_KINDS[lesson.kind]}</h2>
        <a href="#help">Hints</a>
        <Prose markdown={lesson.task} />
      </header>
      <figure>
        <PagePicture href={lesson.href} alt={`The target: ${lesson.target}`} />
        <figcaption>Target</figcaption>
      </figure>
      <Checklist slug={lesson.slug} href={lesson.href} task={task}>
        <Prose markdown={lesson.takeaway} />
        <Link href={next?.href ?? "/examples/"} className={buttonClass({ variant: "primary" })}>
          {next ? "Next lesson" : "On to the examples"} <ArrowRight size={15} />
        </Link>
      </Checklist>
    </section>
  );
}
