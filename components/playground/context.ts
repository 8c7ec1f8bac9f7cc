"use client";

import { createContext, useContext, useSyncExternalStore } from "react";
import type { Actions } from "./actions";
import type { PlaygroundState, Store } from "./store";

export interface Playground {
  store: Store;
  actions: Actions;
  /** What the static HTML was rendered from. */
  initial: PlaygroundState;
}

export const PlaygroundContext = createContext<Playground | undefined>(undefined);

export function usePlaygroundContext(): Playground {
  const playground = useContext(PlaygroundContext);
  if (!playground) throw new Error("This component must stand inside a <Workbench>.");
  return playground;
}

/** Renders again only when the selected value changes, so the selector must not build a new object. */
export function usePlaygroundState<T>(select: (state: PlaygroundState) => T): T {
  const { store, initial } = usePlaygroundContext();
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.get()),
    () => select(initial),
  );
}

export function usePlaygroundActions(): Actions {
  return usePlaygroundContext().actions;
}
