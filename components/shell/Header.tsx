import Link from "next/link";
import { SearchButton } from "../search/SearchButton";
import { Navigation } from "./Navigation";
import styles from "./shell.module.css";
import { ThemeSwitch } from "./ThemeSwitch";

export function Header() {
  return (
    <header className={styles.header}>
      <a className={styles.skip} href="#main">
        Skip to the content
      </a>
      <Link className={styles.brand} href="/" prefetch={false}>
        <svg width="22" height="22" viewBox="0 0 24 24" aria-hidden="true">
          <rect width="24" height="24" rx="6" fill="#4f46e5" />
          <path d="M8.5 6.5v11l9.5-5.5z" fill="#fff" stroke="#fff" strokeWidth="1.5" strokeLinejoin="round" />
        </svg>
        vkplay
      </Link>
      <Navigation />
      <div className={styles.tools}>
        <SearchButton />
        <ThemeSwitch />
      </div>
    </header>
  );
}
