import { type ReactNode, useEffect } from "react";
import type { TraceRequest } from "../../engine/explain/trace/request";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import styles from "./Details.module.css";

const keyOf = (request?: TraceRequest) => JSON.stringify(request);

interface TraceButtonProps {
  request: TraceRequest;
  label?: string;
  children: ReactNode;
}

/** Shows a shader's values in the editor. */
export function TraceButton({ request, label, children }: TraceButtonProps) {
  const { store } = usePlaygroundContext();
  const isTraced = usePlaygroundState((state) => keyOf(state.traced) === keyOf(request));
  return (
    <button
      type="button"
      className={styles.trace}
      aria-label={label}
      aria-pressed={isTraced}
      onClick={() => store.set({ traced: isTraced ? undefined : request })}
    >
      {children}
    </button>
  );
}

/** Once a pixel is traced, the trace goes to each that is picked. */
export function useFollowingTrace(request?: TraceRequest) {
  const { store } = usePlaygroundContext();
  useEffect(() => {
    const { traced } = store.get();
    if (request && traced?.kind === "pixel" && keyOf(traced) !== keyOf(request)) store.set({ traced: request });
  }, [request, store]);
}
