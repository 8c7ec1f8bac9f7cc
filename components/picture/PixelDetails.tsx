import { useMemo } from "react";
import type { Probe } from "../../engine/explain/probe";
import { decimal, plural } from "../../engine/explain/wording";
import { numberOf } from "../../engine/gpu/geometry/inspect";
import type { Scene } from "../../engine/gpu/geometry/scene";
import { topologyOf } from "../../engine/gpu/geometry/topology";
import styles from "./Details.module.css";
import { fateOf, titleOf } from "./explain";
import { LineLink } from "./LineLink";
import { cssColor } from "./pixels";
import { TraceButton, useFollowingTrace } from "./TraceButton";

const MAX_LISTED = 40;

interface PixelDetailsProps {
  scene: Scene;
  probe: Probe;
  chosen?: number;
  onChoose(primitive: number): void;
}

export function PixelDetails({ scene, probe: { pixel, values, hits }, chosen, onChoose }: PixelDetailsProps) {
  const shaded = hits.find(({ primitive, draw, fragment }) => primitive === chosen && draw.fragment && fragment);
  const request = useMemo(
    () => shaded && { kind: "pixel" as const, step: shaded.draw.step, ...pixel, primitive: shaded.primitive },
    [shaded, pixel],
  );
  useFollowingTrace(request);
  const color = values.color.slice(0, 3).map((byte) => byte / 255);
  return (
    <section className={styles.pixel} aria-label="Primitives at the pixel">
      <p aria-live="polite">
        <span className={styles.swatch} style={{ background: cssColor(color) }} />
        <b>
          Pixel ({pixel.x}, {pixel.y})
        </b>{" "}
        <small>
          color ({color.map((value) => decimal(value, 2)).join(", ")})
          {values.depth !== undefined && `, depth ${decimal(values.depth)}`}
          {values.stencil !== undefined && `, stencil ${values.stencil}`}
        </small>
      </p>
      {hits.length === 0 && <p>No primitive covers its center.</p>}
      {hits.length > MAX_LISTED && (
        <p>
          The last {MAX_LISTED} of {plural(hits.length, "primitive")}:
        </p>
      )}
      <ol>
        {hits.slice(-MAX_LISTED).map((hit) => (
          <li key={hit.primitive}>
            <button type="button" aria-pressed={hit.primitive === chosen} onClick={() => onChoose(hit.primitive)}>
              <span>
                {titleOf(topologyOf(hit.draw.state).kind, numberOf(hit.draw, hit.primitive))}{" "}
                <small>
                  <LineLink line={hit.draw.span.line} plain />
                </small>
              </span>{" "}
              <span>{fateOf(scene, hit)}</span>
            </button>
          </li>
        ))}
      </ol>
      {request && <TraceButton request={request}>Trace the fragment shader</TraceButton>}
    </section>
  );
}
