import { withBasePath } from "../basePath";
import { Offline } from "../offline/Offline";
import styles from "./shell.module.css";

export function Footer() {
  return (
    <footer className={styles.footer}>
      <a href={withBasePath("/what-runs/")}>What runs here</a> · vkplay is not affiliated with or endorsed by the
      Khronos Group. Vulkan is a registered trademark of the Khronos Group Inc.
      <Offline />
    </footer>
  );
}
