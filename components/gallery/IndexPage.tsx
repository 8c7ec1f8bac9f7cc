import type { ReactNode } from "react";
import styles from "./gallery.module.css";

interface IndexPageProps {
  title: string;
  description: string;
  children: ReactNode;
}

export function IndexPage({ title, description, children }: IndexPageProps) {
  return (
    <main id="main" className="page">
      <h1 className={styles.indexTitle}>{title}</h1>
      <p className={styles.indexLead}>{description}</p>
      {children}
    </main>
  );
}
