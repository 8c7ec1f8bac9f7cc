import type { ReactNode } from "react";
import { openProgram, type PageProgram, textOf } from "@/content/load/program";
import { isPublished } from "@/content/load/published";
import { servedPath } from "@/content/load/served";
import { SNIPPET_PATH, snippetProject } from "@/engine/files";
import { CodePreview } from "../editor/CodePreview";
import { type PictureView, PLAIN_VIEW } from "../picture/view";
import { LivePane, PlaygroundRoot } from "./PlaygroundRoot";
import { Splitter } from "./Splitter";
import { StackJump } from "./StackJump";
import styles from "./Workbench.module.css";

interface WorkbenchProps {
  /** Names the page's draft, so it must stay the same in later releases. Without one, this is the compact embed. */
  pageKey?: string;
  program?: PageProgram;
  /** In place of `program`: a snippet's text, and its line that matters. */
  example?: string;
  keyLine?: number;
  defaultView?: PictureView;
  /** The page to read beside the editor and the picture. */
  children?: ReactNode;
}

function exampleOf({ name, url, project, path, keyLine, shown }: PageProgram) {
  const exampleUrl = url ?? servedPath(name);
  const place = { path, keyLine, ...(shown && { shown }) };
  if (exampleUrl)
    return { ...place, exampleUrl, example: "", exampleFiles: [], published: isPublished(textOf(project, path)) };
  const example = textOf(project, SNIPPET_PATH);
  const exampleFiles = project.files.filter((file) => file.path !== SNIPPET_PATH);
  return { ...place, example, exampleFiles, published: isPublished(example) };
}

/** A page's <main>. A server component: the page and the example's code are in the static HTML. */
export function Workbench(props: WorkbenchProps) {
  const { pageKey, example = "", defaultView = PLAIN_VIEW, children } = props;
  const program = props.program ?? openProgram(snippetProject(example), { keyLine: props.keyLine ?? 1 });
  const { project, path, keyLine, shown } = program;
  const setup = { pageKey, defaultView, ...exampleOf(program) };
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
        <CodePreview text={textOf(project, path)} {...{ path, keyLine, shown }} hasTabs={project.files.length > 1} />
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
