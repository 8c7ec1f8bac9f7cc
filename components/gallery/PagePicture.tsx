import Image from "next/image";
import { FRAMEBUFFER_SIZE } from "@/engine/gpu/drawState";
import { withBasePath } from "../basePath";
import styles from "./gallery.module.css";

/** The picture that the build paints for the page at `href`. */
export function PagePicture({ href, alt }: { href: string; alt: string }) {
  return (
    <Image
      className={styles.picture}
      src={withBasePath(`${href}picture.png`)}
      alt={alt}
      width={FRAMEBUFFER_SIZE}
      height={FRAMEBUFFER_SIZE}
      unoptimized
    />
  );
}
