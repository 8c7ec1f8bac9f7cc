import Link from "next/link";
import type { ReactNode } from "react";
import type { Place, ProgramPage } from "@/content/load/programPages";
import { PLAIN_VIEW } from "../picture/view";
import { Workbench } from "../playground/Workbench";
import styles from "./gallery.module.css";

interface GuidePageProps {
  section: { title: string; href: string };
  place: Place<ProgramPage>;
  children: ReactNode;
}

function Neighbor({ page, rel }: { page?: ProgramPage; rel: "prev" | "next" }) {
  if (!page) return null;
  return (
    <Link href={page.href} rel={rel} prefetch={false}>
      <span>{rel === "prev" ? "Previous" : "Next"}</span> {page.title}
    </Link>
  );
}

/** A lesson, a concept or an example beside its live program. */
export function GuidePage({ section, place: { page, previous, next, number, total }, children }: GuidePageProps) {
  const view = { ...PLAIN_VIEW, ...Object.fromEntries(page.overlays.map((overlay) => [overlay, true])) };
  return (
    <Workbench pageKey={page.href.slice(1, -1)} program={page.program} defaultView={view}>
      <article key={page.slug}>
        <p className={styles.trail}>
          <Link href={section.href}>{section.title}</Link> / {number} of {total}
        </p>
        <h1 className={styles.title}>{page.title}</h1>
        <p className={styles.lead}>{page.description}</p>
        {children}
        <nav className={styles.pager} aria-label={`More in ${section.title}`}>
          <Neighbor page={previous} rel="prev" />
          <Neighbor page={next} rel="next" />
        </nav>
      </article>
    </Workbench>
  );
}
