import type { ComponentProps } from "react";
import { Button } from "../ui/Button";

/** A button that is an icon. */
export function Tool({ label, ...rest }: { label: string } & ComponentProps<typeof Button>) {
  return <Button variant="quiet" size="small" square aria-label={label} title={label} {...rest} />;
}
