import { useMemo } from "react";
import { GLFW } from "@/engine/libraries/glfw/constants";
import { Button } from "../../ui/Button";
import { usePlaygroundState } from "../context";
import { inputNamedIn } from "./keys";
import type { Playback } from "./Playback";
import styles from "./play.module.css";

const ARROWS: Record<string, string> = { LEFT: "←", RIGHT: "→", UP: "↑", DOWN: "↓" };

/** Stands in for a keyboard on a touch screen. */
export function TouchKeys({ playback }: { playback: Playback }) {
  const project = usePlaygroundState((state) => state.picturedProject ?? state.project);
  const { keys, text } = useMemo(() => inputNamedIn(project), [project]);
  if (keys.length === 0 && !text) return null;
  const send = (name: string, action: number) =>
    playback.send({ kind: "key", key: GLFW[`KEY_${name}`], action, mods: 0 });
  return (
    <fieldset className={styles.touchKeys} aria-label="The program's keys">
      {keys.map((name) => {
        const words = name[0] + name.slice(1).toLowerCase().replaceAll("_", " ");
        return (
          <Button
            key={name}
            size="small"
            aria-label={`${words} key`}
            onPointerDown={() => send(name, GLFW.PRESS)}
            onPointerUp={() => send(name, GLFW.RELEASE)}
            onPointerLeave={() => send(name, GLFW.RELEASE)}
            onContextMenu={(event) => event.preventDefault()}
            onClick={({ detail }) => {
              // A keyboard or a screen reader clicks without a pointer.
              if (detail === 0) for (const action of [GLFW.PRESS, GLFW.RELEASE]) send(name, action);
            }}
          >
            {ARROWS[name] ?? words}
          </Button>
        );
      })}
      {text && (
        <input
          aria-label="Text for the program"
          placeholder="Type"
          autoCapitalize="off"
          autoComplete="off"
          value=""
          onChange={({ currentTarget }) => {
            for (const character of currentTarget.value)
              playback.send({ kind: "text", codepoint: character.codePointAt(0) ?? 0, mods: 0 });
          }}
        />
      )}
    </fieldset>
  );
}
