// The recorded commands in the order of their execution, with what each did to the state.

export type StateSource =
  /** `line` creates the pipeline, `bindLine` binds it. */
  | { kind: "pipeline"; name: string; line: number; bindLine: number }
  | { kind: "command"; name: string; line: number }
  /** `reason` continues "undefined": "since binding `fixed` on line 8", "because nothing has set it". */
  | { kind: "undefined"; reason: string; line?: number };

export interface StateValue {
  /** Ready to show; absent where the state is undefined. */
  text?: string;
  source: StateSource;
}

export interface StateChange {
  /** Index into `Timeline.states`. */
  row: number;
  value: StateValue;
}

/** Repeats of one call may be the same object. */
export interface Step {
  command: string;
  /** The `pg…` helper that recorded the command, if one did. */
  helper?: string;
  line: number;
  /** The arguments after the command buffer, as the program wrote them. */
  summary: string;
  commandBuffer: string;
  /** 1 inside a secondary command buffer that is being executed. */
  depth: number;
  /** Buffers that were recorded but never submitted come last. */
  submitted: boolean;
  /** It broke a rule. */
  invalid: boolean;
  /** At least the rows that differ from the step before. The first step has all. */
  changes: readonly StateChange[];
}

export interface Timeline {
  states: readonly { label: string; group: string; command: string }[];
  steps: Step[];
}

/** One row of the state, as it is after the step at `index`. */
export function stateAfter({ steps }: Timeline, index: number, row: number): StateValue {
  for (let at = index; ; at--) {
    const change = steps[at].changes.find((each) => each.row === row);
    if (change) return change.value;
  }
}
