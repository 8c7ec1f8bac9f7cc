// A buffer's bytes, as the shader's own block reads them.
import { ChevronDown, ChevronRight } from "lucide-react";
import { type CSSProperties, useMemo, useState } from "react";
import { plural } from "@/engine/explain/wording";
import { changedElements, type Field, partCount, partOf, readField, spellNumber } from "@/engine/inspect/blocks";
import type { Block } from "@/engine/inspect/facts";
import { typeName } from "@/engine/shaders/types";
import { Pager, Scroller } from "./fields";
import styles from "./views.module.css";

const PAGE = 8;

type Numbers = (number | undefined)[][];

/** A matrix stands as mathematics writes it. */
export function NumberGrid({ rows, before, width = 8 }: { rows: Numbers; before?: Numbers; width?: number }) {
  const cells = rows.flatMap((row, y) =>
    row.map((value, x) => ({ key: `${y} ${x}`, value, isChanged: before && !Object.is(before[y][x], value) })),
  );
  return (
    <span className={styles.numbers} style={{ "--columns": rows[0].length, "--width": `${width}ch` } as CSSProperties}>
      {cells.map(({ key, value, isChanged }) => (
        <span key={key} data-odd={!Number.isFinite(value)} data-changed={isChanged} title={value?.toString()}>
          {value === undefined ? "past the end" : spellNumber(value)}{" "}
        </span>
      ))}
    </span>
  );
}

interface RowsProps {
  field: Field;
  block: Block;
  depth: number;
  startsOpen: boolean;
}

function Parts({ field, block, depth }: Omit<RowsProps, "startsOpen">) {
  const [wanted, setFrom] = useState(0);
  const count = partCount(field, block.bytes.length);
  const isArray = field.type.kind === "array";
  const from = wanted < count ? wanted : 0;
  const shown = Array.from({ length: isArray ? Math.min(PAGE, count - from) : count }, (_, at) =>
    partOf(field, from + at),
  );
  return (
    <>
      {isArray && count > PAGE && (
        <tr>
          <td colSpan={4} style={{ paddingLeft: 8 + depth * 14 }}>
            <Pager noun="elements" from={from} size={PAGE} count={count} onChange={setFrom} />
          </td>
        </tr>
      )}
      {shown.map((part, at) => (
        <Rows key={part.name} field={part} block={block} depth={depth} startsOpen={depth < 3 && (!isArray || at < 2)} />
      ))}
    </>
  );
}

function Changes({ field, block: { bytes, after = bytes } }: Pick<RowsProps, "field" | "block">) {
  const changed = useMemo(() => changedElements(field, bytes, after), [field, bytes, after]);
  return (
    <span className={styles.muted}>{changed ? `changed from [${changed[0]}] to [${changed[1]}]` : "unchanged"}</span>
  );
}

function Rows({ field, block, depth, startsOpen }: RowsProps) {
  const [isOpen, setOpen] = useState(startsOpen);
  const before = readField(field, block.bytes);
  const after = block.after && readField(field, block.after);
  const Icon = isOpen ? ChevronDown : ChevronRight;
  return (
    <>
      <tr>
        <th scope="row" style={{ paddingLeft: 8 + depth * 14 }}>
          {before ? (
            field.name
          ) : (
            <button type="button" className={styles.fold} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              <Icon size={12} />
              {field.name}
            </button>
          )}
        </th>
        <td className={`${styles.type} ${styles.optional}`}>{typeName(field.type)}</td>
        <td className={styles.muted}>{field.offset}</td>
        {field.type.kind === "array" ? (
          <td>
            <span className={styles.muted}>
              {plural(partCount(field, block.bytes.length), "element")}
              {block.after && ", "}
            </span>
            {block.after && <Changes field={field} block={block} />}
          </td>
        ) : (
          <td>
            {before && <NumberGrid rows={before} />}
            {after && String(after) !== String(before) && (
              <div className={styles.after}>
                <span className="visually-hidden">and after: </span>
                <NumberGrid rows={after} before={before} />
              </div>
            )}
          </td>
        )}
      </tr>
      {!before && isOpen && <Parts field={field} block={block} depth={depth + 1} />}
    </>
  );
}

export function BlockTable({ name, block }: { name: string; block: Block }) {
  return (
    <Scroller label={`The contents of ${name}`}>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Member</th>
            <th scope="col" className={styles.optional}>
              Type
            </th>
            <th scope="col">Offset</th>
            <th scope="col">{block.after ? "Value, and after the dispatch" : "Value"}</th>
          </tr>
        </thead>
        <tbody>
          <Parts field={{ name, type: block.type, offset: 0 }} block={block} depth={0} />
        </tbody>
      </table>
      {block.isCut && <p className={styles.note}>The buffer goes on: only its start is shown.</p>}
    </Scroller>
  );
}
