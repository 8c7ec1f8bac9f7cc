"use client";

import { ArrowRight, CircleCheck } from "lucide-react";
import Link from "next/link";
import { PagePicture } from "../gallery/PagePicture";
import { buttonClass } from "../ui/Button";
import { ClearProgress } from "./ClearProgress";
import styles from "./outline.module.css";
import { useProgress } from "./useProgress";

interface Entry {
  slug: string;
  href: string;
  title: string;
  description: string;
  kind: string;
}

export function CourseOutline({ lessons }: { lessons: Entry[] }) {
  const { completed } = useProgress();
  const open = lessons.filter(({ slug }) => !completed.includes(slug));
  const solved = lessons.length - open.length;
  const [next] = open;
  return (
    <>
      <div className={styles.progress}>
        <Link href={next?.href ?? "/examples/"} className={buttonClass({ variant: "primary" })}>
          {next ? `${solved > 0 ? "Continue" : "Start"}: ${next.title}` : "On to the examples"}
          <ArrowRight size={15} />
        </Link>
        <label>
          <progress value={solved} max={lessons.length} />
          {solved} of {lessons.length} solved
        </label>
        <ClearProgress slugs={lessons.map(({ slug }) => slug)} />
      </div>
      <ol className={styles.lessons}>
        {lessons.map(({ slug, href, title, description, kind }, index) => (
          <li key={slug}>
            <Link href={href} prefetch={false}>
              <PagePicture href={href} alt="" />
              <div>
                <h2>
                  <span>{index + 1}</span> {title}
                </h2>
                <p>{description}</p>
                {completed.includes(slug) ? (
                  <p className={styles.solved}>
                    <CircleCheck size={14} /> Solved
                  </p>
                ) : (
                  <p className={styles.kind}>{kind}</p>
                )}
              </div>
            </Link>
          </li>
        ))}
      </ol>
    </>
  );
}
