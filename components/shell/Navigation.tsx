"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import styles from "./shell.module.css";

const SECTIONS = [
  { href: "/ref/", label: "Reference" },
  { href: "/learn/", label: "Learn" },
  { href: "/examples/", label: "Examples" },
  { href: "/play/", label: "Playground" },
];

export function Navigation() {
  const path = usePathname();
  return (
    <nav className={styles.navigation} aria-label="Site">
      {SECTIONS.map(({ href, label }) => (
        <Link key={href} href={href} prefetch={false} aria-current={path.startsWith(href) ? "true" : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
