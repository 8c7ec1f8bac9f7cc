import type { Comparison } from "@/engine/problem";
import styles from "./SideBySide.module.css";

export function SideBySide({ comparison: { heads, rows } }: { comparison: Comparison }) {
  const columns = heads.map((head, column) => ({ head, column }));
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          {columns.map(({ head, column }) => (
            <th key={column} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cells, differs }) => (
          <tr key={cells.join()} data-differs={differs}>
            {columns.map(({ column }) => (
              <td key={column}>
                {differs && column === 2 && (
                  <span className={styles.mark} role="img" aria-label="differs from">
                    ≠
                  </span>
                )}
                {cells[column]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
