"use client";

import { type ComponentType, useEffect, useState } from "react";

/** Every page carries the 404 page's script, so this only fetches the real thing. */
export function Guesses() {
  const [List, setList] = useState<ComponentType>();
  useEffect(() => {
    import("./GuessList").then((module) => setList(() => module.GuessList));
  }, []);
  return List ? <List /> : null;
}
