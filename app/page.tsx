import Link from "next/link";
import { PLAIN_VIEW } from "@/components/picture/view";
import { Workbench } from "@/components/playground/Workbench";
import { buttonClass } from "@/components/ui/Button";
import { openProgram } from "@/content/load/program";
import styles from "./home.module.css";

const FIRST_PAGES = [
  { name: "vkCmdSetCullMode", question: "Which half of my cube is missing?" },
  { name: "vkCmdSetFrontFace", question: "Which side of a triangle is its front?" },
  { name: "vkCmdSetProvokingVertexModeEXT", question: "Which vertex colors a flat triangle?" },
];

export default function HomePage() {
  return (
    <Workbench pageKey="home" program={openProgram("home")} defaultView={{ ...PLAIN_VIEW, culled: true }}>
      <div className={styles.home}>
        <h1>Learn Vulkan by running it.</h1>
        <p className={styles.lead}>
          Edit real Vulkan C++ and see the picture at once: which faces were culled, why nothing was drawn, and each
          broken valid-usage rule on its line. It all runs in your browser.
        </p>
        <div className={styles.actions}>
          <Link className={buttonClass({ variant: "primary" })} href="/learn/" prefetch={false}>
            Start the course
          </Link>
          <Link className={buttonClass()} href="/ref/" prefetch={false}>
            Browse the reference
          </Link>
        </div>
        <p className={styles.aside}>
          <strong>Drop your own project on this page</strong>, as a folder or a zip. It runs unchanged, and nothing is
          uploaded. See{" "}
          <Link href="/what-runs/" prefetch={false}>
            what runs
          </Link>
          .
        </p>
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
        <p className={styles.aside}>Stuck on a message from the validation layer? Paste it into the search.</p>
      </div>
    </Workbench>
  );
}
