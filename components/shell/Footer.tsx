import { Offline } from "../offline/Offline";
import styles from "./shell.module.css";

export function Footer() {
  return (
    <footer className={styles.footer}>
      vkplay is not affiliated with or endorsed by the Khronos Group. Vulkan is a registered trademark of the Khronos
      Group Inc.
      <Offline />
    </footer>
  );
}
