import Link from "next/link";
import type { ProgramPage } from "@/content/load/programPages";
import styles from "./gallery.module.css";
import { PagePicture } from "./PagePicture";

export function Cards({ pages }: { pages: ProgramPage[] }) {
  return (
    <ul className={styles.cards}>
      {pages.map(({ href, title, description }) => (
        <li key={href}>
          <Link href={href} prefetch={false}>
            <PagePicture href={href} alt="" />
            <h2>{title}</h2>
            <p>{description}</p>
          </Link>
        </li>
      ))}
    </ul>
  );
}
