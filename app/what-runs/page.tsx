import type { Metadata } from "next";
import { IndexPage } from "@/components/gallery/IndexPage";
import { Prose } from "@/components/prose/Prose";
import { readWhatRuns } from "@/content/load/guides";
import styles from "./whatRuns.module.css";

export function generateMetadata(): Metadata {
  const { title, description } = readWhatRuns();
  return { title, description };
}

export default function WhatRunsPage() {
  const { title, description, markdown } = readWhatRuns();
  return (
    <IndexPage title={title} description={description}>
      <div className={styles.text}>
        <Prose markdown={markdown} />
      </div>
    </IndexPage>
  );
}
