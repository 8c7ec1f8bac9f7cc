import type { ReactNode } from "react";
import { isPublished } from "@/content/load/published";
import type { ProjectFile } from "@/engine/files";
import { CodePreview } from "../editor/CodePreview";
import { type PictureView, PLAIN_VIEW } from "../picture/view";
import { LivePane, PlaygroundRoot } from "./PlaygroundRoot";
import { Splitter } from "./Splitter";
import { StackJump } from "./StackJump";
import styles from "./Workbench.module.css";

interface WorkbenchProps {
  /** Names the page's draft, so it must stay the same in later releases. Without one, this is the compact embed. */
  pageKey?: string;
  example: string;
  /** The shaders that come with it. */
  exampleFiles?: readonly ProjectFile[];
  /** The example's line that matters. */
  keyLine?: number;
  defaultView?: PictureView;
  /** The page to read beside the editor and the picture. */
  children?: ReactNode;
}

/** A page's <main>. A server component: the page and the example's code are in the static HTML. */
export function Workbench(props: WorkbenchProps) {
  const { pageKey, example, exampleFiles = [], keyLine = 1, defaultView = PLAIN_VIEW, children } = props;
  const setup = { pageKey, example, exampleFiles, keyLine, defaultView, published: isPublished(example) };
  const picture = (
    <section className={styles.picture} aria-label="Picture and inspector">
      <LivePane name="PicturePane">
        <div className={styles.waiting}>
          <noscript>The picture and the editor need JavaScript.</noscript>
        </div>
      </LivePane>
    </section>
  );
  const editor = (
    <section className={styles.editor} aria-label="Editor and problems">
      <LivePane name="EditorPane">
        <CodePreview text={example} keyLine={keyLine} hasTabs={exampleFiles.length > 0} />
      </LivePane>
    </section>
  );

  if (!children) {
    return (
      <PlaygroundRoot key={pageKey} setup={setup} layout={pageKey ? "play" : "embed"} className={styles.workbench}>
        <h1 className="visually-hidden">Vulkan playground</h1>
        <div className={styles.bench}>
          {editor}
          <Splitter label="Width of the editor" variable="--split-editor" orientation="vertical" />
          {picture}
        </div>
      </PlaygroundRoot>
    );
  }
  return (
    <PlaygroundRoot key={pageKey} setup={setup} layout="page" className={styles.workbench}>
      <div className={styles.page}>{children}</div>
      <Splitter label="Width of the page" variable="--split-page" orientation="vertical" />
      <div className={styles.bench} id="playground">
        {picture}
        <Splitter label="Height of the picture" variable="--split-picture" orientation="horizontal" />
        {editor}
      </div>
      <StackJump />
    </PlaygroundRoot>
  );
}
