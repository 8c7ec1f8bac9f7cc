import { CLASSES, type Coverage, type CoverageClass, STATUSES, statusesOf, totalsOf } from "@/content/coverage";
import { TOPICS } from "@/content/load/topics";
import { Html } from "../prose/Html";
import { breakable } from "../prose/names";
import "./coverage.css";
import { officialHref, referenceHref } from "./links";

const KINDS = Object.keys(CLASSES) as CoverageClass[];

/** As one string: a React element for each of these thousands of parts would double the page. */
function rowOf(owner: string, rules: Coverage[string]): string {
  const totals = totalsOf({ [owner]: rules });
  const total = KINDS.reduce((sum, kind) => sum + totals[kind], 0);
  const bar = KINDS.filter((kind) => totals[kind]).map(
    (kind) => `<i data-class="${kind}" style="flex:${totals[kind]}"></i>`,
  );
  const lists = statusesOf(rules).map(([status, names]) => `<dt>${STATUSES[status].label}</dt><dd>${names}</dd>`);
  const link = TOPICS.has(owner)
    ? `<a href="${referenceHref(owner)}">Our page</a>`
    : `<a href="${officialHref(owner)}">Official page</a>`;
  const summary = `<code>${breakable(owner)}</code><span>${totals.checked} of ${total} checked</span><b>${bar.join("")}</b>`;
  return `<details id="${owner}"><summary>${summary}</summary><dl>${lists.join("")}</dl><p>${link}</p></details>`;
}

export function CoverageTable({ coverage }: { coverage: Coverage }) {
  const totals = totalsOf(coverage);
  const rows = (prefix: string) =>
    Object.entries(coverage)
      .filter(([owner]) => owner.startsWith(prefix))
      .map(([owner, rules]) => rowOf(owner, rules))
      .join("");
  return (
    <div className="coverage">
      <ul className="coverage-totals">
        {KINDS.map((kind) => (
          <li key={kind} data-class={kind}>
            <strong>{totals[kind].toLocaleString("en-US")}</strong> {CLASSES[kind]}
          </li>
        ))}
      </ul>
      <dl>
        {Object.values(STATUSES).map(({ label, meaning }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>The rule {meaning}.</dd>
          </div>
        ))}
      </dl>
      <p className="coverage-note">
        Every explicit rule of the modelled commands and their structs is listed by its number, and each checked
        implicit rule by the end of its VUID. The sorting of unchecked rules is model-labelled.
      </p>
      <h2 id="commands">Commands</h2>
      <Html as="div" html={rows("vk")} />
      <h2 id="structs">Structs</h2>
      <Html as="div" html={rows("Vk")} />
    </div>
  );
}
