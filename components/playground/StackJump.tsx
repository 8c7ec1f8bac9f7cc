"use client";

import { useEffect, useRef, useState } from "react";
import { Button } from "../ui/Button";
import styles from "./Workbench.module.css";

/** On a narrow screen the playground stands below the page. This goes there, and back to where one was reading. */
export function StackJump() {
  const [atPlayground, setAtPlayground] = useState(false);
  const readingAt = useRef(0);

  useEffect(() => {
    const bench = document.getElementById("playground");
    if (!bench) return;
    const observer = new IntersectionObserver((entries) => setAtPlayground(entries.at(-1)?.isIntersecting ?? false), {
      rootMargin: "0px 0px -50% 0px",
    });
    const notePlace = () => {
      if (bench.getBoundingClientRect().top > innerHeight) readingAt.current = scrollY;
    };
    observer.observe(bench);
    addEventListener("scroll", notePlace, { passive: true });
    return () => {
      observer.disconnect();
      removeEventListener("scroll", notePlace);
    };
  }, []);

  return (
    <div className={styles.jump}>
      {atPlayground ? (
        <Button size="small" onClick={() => scrollTo({ top: readingAt.current })}>
          ↑ Back to the text
        </Button>
      ) : (
        <Button variant="primary" onClick={() => document.getElementById("playground")?.scrollIntoView()}>
          ↓ Try it
        </Button>
      )}
    </div>
  );
}
