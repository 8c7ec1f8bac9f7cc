// The frames in flight: time runs down. Rows and rails share one grid, so nothing is measured.
import { type CSSProperties, type RefObject, useEffect, useMemo, useRef } from "react";
import type { FlightRow, Flights, Outline } from "@/engine/inspect/facts";
import type { Problem } from "@/engine/problem";
import { usePlaygroundContext } from "../../playground/context";
import { type Connection, useAnswer } from "./connection";
import styles from "./flights.module.css";
import { inLanes, laneCount, type Placed } from "./lanes";
import { placeOfProblem, restingSection } from "./place";
import railStyles from "./rails.module.css";
import { Text, useShortLine } from "./Text";
import views from "./views.module.css";

const HUES = 3;
/** Enough for a heading. */
const ROOM_ABOVE = 34;

/** A section's heading takes the grid row before that of its first call. */
const gridRow = (row: number) => 2 * row + 2;

/** After an edit the rows are the earlier run's for a moment, which may have had more sections. */
const titleOf = ({ sections }: Outline, section: number) => sections.at(section)?.title ?? "";

function layOut({ rows, links }: Flights) {
  const ofKind = (kind: string, most: number) =>
    inLanes(
      links.filter((link) => link.kind === kind),
      rows.length,
      most,
    );
  return { flights: ofKind("flight", 5), semaphores: ofKind("semaphore", 3), hazards: ofKind("hazard", 3) };
}

function Rail({
  link,
  hue,
  isChosen,
  onGo,
}: {
  link: Placed;
  hue?: number;
  isChosen?: boolean;
  onGo(row: number): void;
}) {
  const { kind, top, bottom, lane, from, to, label } = link;
  return (
    <span
      aria-hidden
      className={railStyles[kind]}
      data-link={kind}
      data-hue={hue}
      data-open={to === undefined}
      data-upward={to !== undefined && to < from}
      data-chosen={isChosen}
      title={kind === "flight" ? `In flight${label && ` until a wait for ${label}`}` : label}
      style={{ gridRow: `${gridRow(top)} / ${gridRow(bottom)}`, "--lane": lane } as CSSProperties}
      onClick={() => onGo(kind === "hazard" ? (to ?? from) : from)}
    />
  );
}

interface RowProps {
  row: FlightRow;
  index: number;
  rows: FlightRow[];
  isCurrent: boolean;
  onGo(row: number): void;
}

function Row({ row, index, rows, isCurrent, onGo }: RowProps) {
  const { kind, batch, section, title, text, detail, line, caller, faults } = row;
  const shortLine = useShortLine();
  return (
    <li
      className={styles.row}
      style={{ gridRow: gridRow(index) }}
      data-row={index}
      data-kind={kind}
      data-hue={section % HUES}
      data-queue={batch !== undefined}
      data-first={batch !== rows[index - 1]?.batch}
      data-last={batch !== rows[index + 1]?.batch}
      data-faulty={faults.length > 0}
      data-called={Boolean(caller)}
      aria-current={isCurrent && "step"}
    >
      <button type="button" onClick={() => onGo(index)}>
        <span>
          <b>{title}</b> <Text text={text} inert />
          {detail && <i>{detail}</i>}
        </span>
        <small>{shortLine(line)}</small>
      </button>
      {caller !== undefined && caller > 0 && (
        <span className={styles.caller}>
          <Text text={`from line ${caller}`} />
        </span>
      )}
      {faults.map((fault) => (
        <p key={fault}>
          <Text text={fault} />
        </p>
      ))}
    </li>
  );
}

interface OverviewProps {
  rows: FlightRow[];
  flights: Placed[];
  hazards: Placed[];
  outline: Outline;
  onGo(row: number): void;
}

/** The same from left to right, at a glance: bars that overlap are in flight together. */
function Overview({ rows, flights, hazards, outline, onGo }: OverviewProps) {
  const percent = (row: number) => `${(100 * row) / rows.length}%`;
  return (
    <div className={styles.overview} style={{ height: laneCount(flights) * 24 + 8 }}>
      {flights.map(({ top, bottom, lane, to }, number) => {
        const { section } = rows[top];
        const title = titleOf(outline, section);
        const next = rows.findIndex((row, at) => at > top && row.batch === undefined);
        const isFaulty = hazards.some(({ to = 0 }) => to > top && (next < 0 || to < next));
        return (
          <button
            // biome-ignore lint/suspicious/noArrayIndexKey: one call can submit several batches
            key={number}
            type="button"
            className={styles.bar}
            aria-label={`A submission of ${title}${isFaulty ? ", with a hazard" : ""}${to === undefined ? ", not waited for" : ""}`}
            title={title}
            data-hue={section % HUES}
            data-open={to === undefined}
            data-faulty={isFaulty}
            style={{ left: percent(top), width: percent(bottom - top), top: lane * 24 + 4 }}
            onClick={() => onGo(top)}
          >
            <span>{title}</span>
          </button>
        );
      })}
    </div>
  );
}

const rowAt = (pane: HTMLElement | null, row: number) => pane?.querySelector<HTMLElement>(`[data-row="${row}"]`);

/** Shows the row `last`, with as much as fits from `first` on. Unless it `insists`, a row in sight stays where it is. */
function useInSight(scroller: RefObject<HTMLElement | null>, first: number, last: number, insists: boolean) {
  useEffect(() => {
    const pane = scroller.current;
    const [top, bottom] = [rowAt(pane, first), rowAt(pane, last)];
    if (!pane || !top || !bottom) return;
    const end = bottom.offsetTop + bottom.offsetHeight + 8;
    const isInSight = bottom.offsetTop >= pane.scrollTop && end <= pane.scrollTop + pane.clientHeight;
    if (insists || !isInSight) pane.scrollTop = Math.max(top.offsetTop - ROOM_ABOVE, end - pane.clientHeight);
  }, [scroller, first, last, insists]);
}

interface FlightsViewProps {
  connection: Connection;
  outline: Outline;
  /** -1 where no step is chosen. */
  section: number;
  step?: number;
  problem?: Problem;
}

export function FlightsView({ connection, outline, section, step, problem }: FlightsViewProps) {
  const { store, actions } = usePlaygroundContext();
  const place = problem && placeOfProblem(outline, connection.timeline.steps, problem, store.get());
  // Once the reader steps on, the diagram follows the step.
  const wanted = place && (place.step ?? step) === step ? place : undefined;
  const around = wanted?.section ?? (section < 0 ? restingSection(outline) : section);
  const { value, refusal, isStale } = useAnswer(connection, "flights", [around]);
  const rails = useMemo(() => value && layOut(value), [value]);
  const scroller = useRef<HTMLElement>(null);
  const rows = value?.rows ?? [];
  const isFaulty = (row: FlightRow) =>
    row.line === place?.line && row.faults.some((fault) => fault.startsWith(place.id));
  const faulty = rows.findIndex((row) => row.section === place?.section && isFaulty(row));
  const chosen = rails?.hazards.find(({ label, to }) => label === place?.id && to === faulty);
  const current = rows.findLastIndex((row) => row.section === section && (row.step ?? Infinity) <= (step ?? -1));
  const opening = rows.findIndex((row) => row.section === around);
  const [first, last] =
    wanted && faulty >= 0
      ? [Math.min(chosen?.top ?? opening, opening), chosen?.bottom ?? faulty]
      : [opening, Math.max(opening, current)];
  useInSight(scroller, first, last, wanted !== undefined);

  if (!value || !rails) return refusal ? <p className={views.note}>{refusal}</p> : <div aria-busy />;
  if (rows.length === 0) return <p className={views.note}>The program has submitted nothing and waited for nothing.</p>;

  function go(index: number) {
    const { step: own, line } = rows[index];
    if (own !== undefined) store.set({ step: own });
    // Where the editor lies below, only the focus brings it into sight.
    actions.revealLine(line, { focus: !matchMedia("(min-width: 600px)").matches });
  }

  function scrollTo(index: number) {
    scroller.current?.scrollTo({ top: (rowAt(scroller.current, index)?.offsetTop ?? 0) - ROOM_ABOVE });
    actions.revealLine(rows[index].line, { focus: false });
  }

  const lanes = {
    "--flights": laneCount(rails.flights),
    "--semaphores": laneCount(rails.semaphores),
    "--hazards": laneCount(rails.hazards),
  };
  return (
    <div className={styles.view} aria-busy={isStale}>
      <Overview rows={rows} flights={rails.flights} hazards={rails.hazards} outline={outline} onGo={scrollTo} />
      <p className={styles.legend}>
        <span data-legend="flight">in flight, until the program has waited</span>
        <span data-legend="semaphore">semaphore</span>
        <span data-legend="barrier">barrier</span>
        {rails.hazards.length > 0 && <span data-legend="hazard">hazard</span>}
      </p>
      {problem?.id.startsWith("SYNC") && faulty < 0 && !isStale && (
        <p className={views.note}>That hazard is not among these submissions.</p>
      )}
      {value.omitted > 0 && (
        <p className={views.note}>{value.omitted.toLocaleString("en")} earlier or later calls are left out.</p>
      )}
      <section ref={scroller} className={styles.scroller} aria-label="Frames in flight">
        <div className={styles.diagram} style={lanes as CSSProperties}>
          {[...new Set(rows.map((row) => row.section))].map((each) => {
            const own = [...rows.keys()].filter((index) => rows[index].section === each);
            const title = titleOf(outline, each);
            return [
              <h3 key={`heading ${each}`} style={{ gridRow: gridRow(own[0]) - 1 }} data-hue={each % HUES}>
                {title}
              </h3>,
              <ol key={each} aria-label={title}>
                {own.map((index) => (
                  <Row
                    key={index}
                    row={rows[index]}
                    index={index}
                    rows={rows}
                    isCurrent={index === current}
                    onGo={go}
                  />
                ))}
              </ol>,
            ];
          })}
          {Array.from([...rails.flights, ...rails.semaphores, ...rails.hazards].entries(), ([number, link]) => (
            <Rail key={number} link={link} hue={rows[link.from].section % HUES} isChosen={link === chosen} onGo={go} />
          ))}
        </div>
      </section>
    </div>
  );
}
