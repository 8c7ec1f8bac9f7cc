import Link from "next/link";
import type { ProgramPage } from "@/content/load/programPages";
import styles from "./gallery.module.css";
import { PagePicture } from "./PagePicture";

export function Cards({ pages, heading: Heading = "h2" }: { pages: ProgramPage[]; heading?: "h2" | "h3" }) {
  return (
    <ul className={styles.cards}>
      {pages.map(({ href, title, description }) => (
        <li key={href}>
          <Link href={href} prefetch={false}>
            <PagePicture href={href} alt="" />
            <Heading>{title}</Heading>
            <p>{description}</p>
          </Link>
        </li>
      ))}
    </ul>
  );
}
