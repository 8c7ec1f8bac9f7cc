import type { ComponentProps } from "react";
import styles from "./Button.module.css";

interface Look {
  variant?: "plain" | "primary" | "quiet";
  size?: "normal" | "small";
  /** For an icon without text. */
  square?: boolean;
}

/** A button's look, for links and other elements. */
export function buttonClass({ variant = "plain", size = "normal", square }: Look = {}): string {
  return [styles.button, styles[variant], styles[size], square && styles.square].filter(Boolean).join(" ");
}

export function Button({ variant, size, square, className = "", ...rest }: Look & ComponentProps<"button">) {
  return <button type="button" className={`${buttonClass({ variant, size, square })} ${className}`} {...rest} />;
}
