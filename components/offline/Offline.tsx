"use client";

import { type ReactNode, useEffect, useState } from "react";
import { ownRelease } from "./ownRelease";

/** An embed stands in someone else's page, whose readers have not come for the site. */
export function Offline() {
  const [control, setControl] = useState<ReactNode>();
  useEffect(() => {
    const release = ownRelease();
    if (!release || top !== window || !navigator.serviceWorker) return;
    import("./KeepOffline").then(
      ({ default: KeepOffline }) => setControl(<KeepOffline release={release} />),
      () => {},
    );
  }, []);
  return control;
}
