import type { ReactNode } from "react";
import { decimal } from "../../engine/explain/wording";
import type { PrimitiveFacts } from "../../engine/gpu/geometry/inspect";
import styles from "./Details.module.css";
import { fixed, outsideWords, whyProvoking } from "./explain";
import { LineLink } from "./LineLink";
import { cssColor } from "./pixels";
import { TraceButton } from "./TraceButton";

function Link({ name, line, children }: { name: string; line?: number; children: ReactNode }) {
  return (
    <li>
      <small>
        {name} <LineLink line={line} />
      </small>{" "}
      <b>{children}</b>
    </li>
  );
}

/** From the area to the verdict, one step after another. */
function Chain({ facts }: { facts: PrimitiveFacts }) {
  const { verdict, area, front, kind } = facts;
  const { state, stateLines } = facts.draw;
  if (verdict === "clipped") return <p>Clipped: it lies wholly outside the clip volume.</p>;
  if (verdict === "discarded") {
    return (
      <p>
        Dropped by rasterizer discard (<LineLink line={stateLines.rasterizerDiscardEnable} />) before it has a facing.
      </p>
    );
  }
  if (kind !== "triangle") {
    return (
      <p>
        {verdict === "drawn"
          ? `Drawn. A ${kind} has no winding and is never culled.`
          : "Both ends coincide, so it covers nothing."}
      </p>
    );
  }
  return (
    <ol className={styles.chain} aria-label="From winding to verdict">
      <Link name="Area">{area > 0 ? "positive ↺" : area < 0 ? "negative ↻" : "zero"}</Link>
      <Link name="Front face" line={stateLines.frontFace}>
        {state.frontFace.replace("VK_FRONT_FACE_", "")}
      </Link>
      <Link name="Facing">{front ? "front" : "back"}</Link>
      <Link name="Cull mode" line={stateLines.cullMode}>
        {state.cullMode.replace(/VK_CULL_MODE_|_BIT/g, "")}
      </Link>
      <Link name="Verdict">{verdict === "drawn" ? "drawn" : verdict === "zeroArea" ? "covers nothing" : "culled"}</Link>
    </ol>
  );
}

function VertexTable({ facts: { vertices, provoking, draw, instance } }: { facts: PrimitiveFacts }) {
  return (
    <table className={styles.vertices}>
      <thead>
        <tr>
          <th scope="col">Vertex</th>
          {draw.indexed && <th scope="col">Index</th>}
          <th scope="col">x</th>
          <th scope="col">y</th>
          <th scope="col">Depth</th>
          <th scope="col">Shader</th>
        </tr>
      </thead>
      <tbody>
        {vertices.map(({ element, index, color, screen, outside }, corner) => (
          <tr key={element}>
            <th scope="row">
              <span
                className={styles.swatch}
                style={{ background: cssColor(color) }}
                title={color.map((value) => decimal(value, 3)).join(", ")}
              />
              {index} {corner === provoking && <em>provokes</em>}{" "}
              {screen && outside > 0 && <em>{outsideWords(outside)}</em>}
            </th>
            {draw.indexed && (
              <td>
                [{draw.firstIndex + element}] = {(index - draw.vertexOffset) >>> 0}
              </td>
            )}
            {screen ? (
              <>
                <td>{fixed(screen[0])}</td>
                <td>{fixed(screen[1])}</td>
                <td>{decimal(screen[2])}</td>
              </>
            ) : (
              <td colSpan={3}>{outsideWords(outside)}</td>
            )}
            <td>
              <TraceButton
                request={{ kind: "vertex", step: draw.step, vertexIndex: index, instance, drawIndex: draw.drawIndex }}
                label={`Trace vertex ${index}`}
              >
                Trace
              </TraceButton>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function AreaFormula({ facts: { shape, area, vertices } }: { facts: PrimitiveFacts }) {
  const factor = (value: number) => (value < 0 ? `(${fixed(value)})` : fixed(value));
  const terms = shape.map(([x, y], i) => {
    const [nextX, nextY] = shape[(i + 1) % shape.length];
    return `(${factor(x)}·${factor(nextY)} − ${factor(nextX)}·${factor(y)})`.replaceAll(" ", "\u00a0");
  });
  const winding = area > 0 ? "counter-clockwise" : area < 0 ? "clockwise" : "no winding";
  return (
    <div className={styles.formula}>
      {vertices.some((vertex) => vertex.outside) && (
        <p>The area is that of the {shape.length} corners left by clipping.</p>
      )}
      <code>
        a = −½ Σ (x<sub>i</sub>·y<sub>i+1</sub> − x<sub>i+1</sub>·y<sub>i</sub>)
      </code>
      <code>≈ −½ [{terms.join(" + ")}]</code>
      <code>
        ≈ <b>{area > 0 ? `+${fixed(area)}` : fixed(area)}</b> px², {winding}
      </code>
    </div>
  );
}

export function PrimitiveDetails({ facts }: { facts: PrimitiveFacts }) {
  const { kind, verdict, draw, vertices, provoking } = facts;
  const modeLine = draw.stateLines.provokingVertexMode;
  return (
    <>
      <Chain facts={facts} />
      <VertexTable facts={facts} />
      {kind === "triangle" && verdict !== "clipped" && verdict !== "discarded" && <AreaFormula facts={facts} />}
      <p>
        <b>Vertex {vertices[provoking].index} provokes.</b> {whyProvoking(facts)}{" "}
        {kind !== "point" && modeLine !== undefined && (
          <small>
            The mode comes from <LineLink line={modeLine} />.
          </small>
        )}
      </p>
    </>
  );
}
