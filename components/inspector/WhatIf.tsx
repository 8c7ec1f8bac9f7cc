import { Columns3 } from "lucide-react";
import { type ComponentProps, useId, useState } from "react";
import type { Project } from "@/engine/files";
import type { Knob } from "@/engine/result";
import { LineLink } from "../editor/Message";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { isPictureStale } from "../playground/selectors";
import { useLineNames } from "../playground/useLineNames";
import { Button } from "../ui/Button";
import { Comparison } from "./Comparison";
import shared from "./inspector.module.css";
import { shortName, withChoice } from "./knobs";
import styles from "./WhatIf.module.css";

const MAX_KNOBS = 40;
const GROUPS = [
  { group: "pipeline", title: "Pipelines" },
  { group: "sampler", title: "Samplers" },
];
/** More choices than this go into a menu. */
const MAX_SEGMENTS = 4;

interface ChoicesProps {
  knob: Knob;
  value: string;
  onChoose(choice: string): void;
}

function Choices({ knob, value, onChoose }: ChoicesProps) {
  const name = useId();
  if (knob.choices.length > MAX_SEGMENTS) {
    return (
      <select
        className={styles.menu}
        aria-label={knob.parameter}
        value={value}
        onChange={(change) => onChoose(change.currentTarget.value)}
      >
        {[...new Set([...knob.choices, value])].map((choice) => (
          <option key={choice} value={choice}>
            {shortName(knob, choice)}
          </option>
        ))}
      </select>
    );
  }
  return (
    <div className={styles.segments}>
      {knob.choices.map((choice) => (
        <label key={choice} title={choice}>
          <input type="radio" name={name} value={choice} checked={choice === value} onChange={() => onChoose(choice)} />
          {shortName(knob, choice)}
        </label>
      ))}
    </div>
  );
}

/** `source` is the project that the knob's span refers to. */
function Control({ knob, source }: { knob: Knob; source: Project }) {
  const { nameLine } = useLineNames();
  const { store, actions } = usePlaygroundContext();
  const disabled = usePlaygroundState(isPictureStale);
  const [comparing, setComparing] = useState(false);
  // A choice shows at once, and can be followed by another, before its run has finished.
  const [pending, setPending] = useState<{ choice: string; project: Project }>();
  const pendingChoice = usePlaygroundState((state) =>
    state.project === pending?.project ? pending.choice : undefined,
  );

  function choose(choice: string) {
    if (store.get().project !== source && !pendingChoice) return;
    actions.edit(withChoice(source, knob, choice));
    setPending({ choice, project: store.get().project });
    actions.revealLine(knob.span.line, { focus: false });
  }

  return (
    <fieldset
      className={styles.knob}
      disabled={disabled}
      aria-label={`${knob.parameter} of ${knob.command}, ${nameLine(knob.span.line)}`}
    >
      <div className={styles.name}>
        <code title={knob.command}>{knob.parameter}</code>
        <LineLink line={knob.span.line} column={knob.span.column} />
      </div>
      <Choices knob={knob} value={pendingChoice ?? knob.value} onChoose={choose} />
      <Button
        variant="quiet"
        size="small"
        aria-label={`Compare every ${knob.parameter}`}
        onClick={() => setComparing(true)}
      >
        <Columns3 size={14} />
        Compare
      </Button>
      {comparing && <Comparison knob={knob} source={source} onChoose={choose} onClose={() => setComparing(false)} />}
    </fieldset>
  );
}

function Controls({ knobs, source }: { knobs: Knob[]; source: Project }) {
  // Keyed by place in the list, not in the text, so that a control keeps the focus through its own edit.
  const shown = knobs.slice(0, MAX_KNOBS).map((knob, place) => ({ knob, key: `${place} ${knob.parameter}` }));
  return (
    <>
      {shown.map(({ knob, key }) => (
        <Control key={key} knob={knob} source={source} />
      ))}
      {knobs.length > MAX_KNOBS && <p className={shared.empty}>Only the first {MAX_KNOBS} constants have a control.</p>}
    </>
  );
}

function Group({ title, first, ...props }: { title: string; first: boolean } & ComponentProps<typeof Controls>) {
  const [toggled, setToggled] = useState<boolean>();
  const open = toggled ?? first;
  return (
    <details className={styles.group} open={open}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button */}
      <summary
        onClick={(event) => {
          event.preventDefault();
          setToggled(!open);
        }}
      >
        {title} <small>{props.knobs.length}</small>
      </summary>
      {open && <Controls {...props} />}
    </details>
  );
}

export function WhatIf() {
  const knobs = usePlaygroundState((state) => state.pictured?.knobs);
  const source = usePlaygroundState((state) => state.picturedProject);
  if (!knobs || source === undefined) return null;
  if (knobs.length === 0) {
    return (
      <p className={shared.empty}>
        A constant that you pass to a <code>vkCmdSet</code> command, or put into a pipeline's or a sampler's
        create-info, becomes a control here.
      </p>
    );
  }
  const inGroup = (name: string) => knobs.filter(({ group }) => group === name);
  const commands = inGroup("command");
  const groups = GROUPS.map(({ group, title }) => ({ title, knobs: inGroup(group) })).filter(
    (each) => each.knobs.length,
  );
  return (
    <div className={styles.knobs}>
      <Controls knobs={commands} source={source} />
      {groups.map((group, index) => (
        <Group key={group.title} {...group} first={index === 0 && commands.length === 0} source={source} />
      ))}
    </div>
  );
}
