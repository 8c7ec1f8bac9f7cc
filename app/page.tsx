import Link from "next/link";
import { PLAIN_VIEW } from "@/components/picture/view";
import { Workbench } from "@/components/playground/Workbench";
import { buttonClass } from "@/components/ui/Button";
import { keyLineOf } from "@/content/load/keyLine";
import { readProgram } from "@/content/load/published";
import styles from "./home.module.css";

const FIRST_PAGES = [
  { name: "vkCmdSetCullMode", question: "Which half of my cube is missing?" },
  { name: "vkCmdSetFrontFace", question: "Which side of a triangle is its front?" },
  { name: "vkCmdSetProvokingVertexModeEXT", question: "Which vertex colors a flat triangle?" },
];

export default function HomePage() {
  const example = readProgram("home.cpp");
  return (
    <Workbench
      pageKey="home"
      example={example}
      keyLine={keyLineOf(example)}
      defaultView={{ ...PLAIN_VIEW, culled: true }}
    >
      <div className={styles.home}>
        <h1>Learn Vulkan by running it.</h1>
        <p className={styles.lead}>
          Edit real Vulkan C++ and see the picture at once: which faces were culled, why nothing was drawn, and each
          broken valid-usage rule on its line. It all runs in your browser, and any program can be shared as a link.
        </p>
        <div className={styles.actions}>
          <Link className={buttonClass({ variant: "primary" })} href="/learn/" prefetch={false}>
            Start the course
          </Link>
          <Link className={buttonClass()} href="/ref/" prefetch={false}>
            Browse the reference
          </Link>
        </div>
        <h2>Or begin with a question</h2>
        <ul className={styles.pages}>
          {FIRST_PAGES.map(({ name, question }) => (
            <li key={name}>
              <Link href={`/ref/${name}/`} prefetch={false}>
                {question} <code>{name}</code>
              </Link>
            </li>
          ))}
        </ul>
        <p className={styles.aside}>
          Stuck on a blank window? Drop your project's folder or zip on this page: it runs unchanged, with its shaders,
          and nothing is uploaded. Stuck on a message from the validation layer? Paste all of it into the search to find
          its rule, with a program that breaks it and one that keeps it.
        </p>
      </div>
    </Workbench>
  );
}
