"use client";

import { Button } from "../ui/Button";
import { switchTheme } from "./theme";

const LABEL = "Switch between the light and the dark theme";

export function ThemeSwitch() {
  return (
    <Button variant="quiet" square aria-label={LABEL} title={LABEL} onClick={switchTheme}>
      <svg width="18" height="18" viewBox="0 0 18 18" aria-hidden="true">
        <circle cx="9" cy="9" r="7" fill="none" stroke="currentColor" strokeWidth="1.5" />
        <path d="M9 2a7 7 0 0 1 0 14z" fill="currentColor" />
      </svg>
    </Button>
  );
}
