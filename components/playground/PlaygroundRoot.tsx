"use client";

// All of the playground that a page needs before it can be read. The rest loads from here, afterwards.
import { createContext, type ReactNode, useContext, useEffect, useState, useSyncExternalStore } from "react";
import { createActions } from "./actions";
import { type Playground, PlaygroundContext } from "./context";
import { createStore, isSettled, type PageSetup } from "./store";
import styles from "./Workbench.module.css";

type Panes = typeof import("./panes");

const PanesContext = createContext<Panes | undefined>(undefined);

function createPlayground(setup: PageSetup): Playground {
  const store = createStore(setup);
  return { store, actions: createActions(store), initial: store.get() };
}

interface PlaygroundRootProps {
  setup: PageSetup;
  layout: "page" | "play" | "embed";
  className: string;
  children: ReactNode;
}

export function PlaygroundRoot({ setup, layout, className, children }: PlaygroundRootProps) {
  const [playground] = useState(() => createPlayground(setup));
  const [panes, setPanes] = useState<Panes>();
  const [failed, setFailed] = useState(false);
  const { store } = playground;
  const settled = useSyncExternalStore(
    store.subscribe,
    () => isSettled(store.get()),
    () => false,
  );
  const archiveName = useSyncExternalStore(
    store.subscribe,
    () => store.get().archiveName,
    () => undefined,
  );

  useEffect(() => {
    // Never true here, but it keeps the bundler from also compiling Monaco, three and the engine for the server.
    if (typeof window === "undefined") return;
    const life = new AbortController();
    // Two downloads side by side, so that the engine starts while three is still on its way.
    Promise.all([
      import("./session").then(({ startSession }) => life.signal.aborted || startSession(store, life.signal)),
      import("./panes").then(setPanes),
    ]).catch(() => setFailed(true));
    return () => life.abort();
  }, [store]);

  return (
    <main
      id="main"
      tabIndex={-1}
      className={className}
      data-layout={layout}
      data-run={settled ? "done" : "running"}
      data-project={archiveName}
    >
      <PlaygroundContext value={playground}>
        <PanesContext value={failed ? undefined : panes}>{children}</PanesContext>
      </PlaygroundContext>
      {failed && (
        <p role="alert" className={styles.failed}>
          The playground could not be downloaded. Check your connection and reload the page.
        </p>
      )}
    </main>
  );
}

/** Shows its static children until the pane has loaded. */
export function LivePane({ name, children }: { name: keyof Panes; children: ReactNode }) {
  const Pane = useContext(PanesContext)?.[name];
  return Pane ? <Pane /> : children;
}
