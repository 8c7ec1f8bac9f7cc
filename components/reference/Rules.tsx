import { hasDemo } from "@/content/load/demos";
import { structsUnder } from "@/content/load/fields";
import { RULES, rulesOf } from "@/content/load/rules";
import { officialWording } from "@/content/load/wording";
import type { Rule } from "@/engine/vulkan/core/rule";
import { Html } from "../prose/Html";
import { breakable } from "../prose/names";
import { buttonClass } from "../ui/Button";
import { officialHref, referenceHref } from "./links";
import { Inline, type PageProps, Section } from "./parts";

const BUTTON = buttonClass({ size: "small" });

/** `rules` differ only in their owner, as those of the draw commands do. Only a rule's own page has its anchor. */
function RuleItem({ rules, page }: PageProps & { rules: Rule[] }) {
  const [{ id, owner, text }] = rules;
  const sentence = officialWording()?.sentence(id);
  return (
    <li id={owner === page ? id : undefined} data-rule={rules.map((rule) => rule.id).join(" ")}>
      <p className="reference-vuids">
        {id.startsWith("VUID") && <a href={officialHref(id)}>Normative text</a>}
        {rules.map((rule) => (
          <a key={rule.id} href={owner === page ? `#${id}` : referenceHref(rule.owner, rule.id)}>
            <Html as="code" html={rule.id.split("-").map(breakable).join("-")} />
          </a>
        ))}
      </p>
      <Inline as="div" markdown={text} page={page} />
      {sentence && <Html as="div" className="reference-wording" html={`<span>Khronos:</span> ${sentence}`} />}
      <p className="reference-actions">
        {hasDemo(id) && (
          <>
            <button type="button" className={BUTTON} data-demo="broken">
              Break it
            </button>
            <button type="button" className={BUTTON} data-demo="mended">
              Fix it
            </button>
          </>
        )}
      </p>
    </li>
  );
}

function RuleList({ groups, page }: PageProps & { groups: Rule[][] }) {
  return (
    <ul className="reference-rules">
      {groups.map((rules) => (
        <RuleItem key={rules[0].id} rules={rules} page={page} />
      ))}
    </ul>
  );
}

/** The rules of other pages that speak of a command, such as a draw's need for the state that it sets. */
function rulesNaming(command: string): Rule[][] {
  const groups = new Map<string, Rule[]>();
  for (const rule of RULES) {
    if (rule.owner === command || rule.kind === "implicit" || !rule.text.includes(`\`${command}\``)) continue;
    groups.set(rule.text, [...(groups.get(rule.text) ?? []), rule]);
  }
  return [...groups.values()];
}

function StructRules({ page }: PageProps) {
  const structs = structsUnder(page).filter((struct) => rulesOf(struct).length > 0);
  if (structs.length === 0) return null;
  return (
    <>
      <h3 id="rules-of-structs">Rules of its structs</h3>
      <ul className="reference-structs">
        {structs.map((struct) => (
          <li key={struct} data-rules-of={struct}>
            <a href={referenceHref(struct, "valid-usage")}>
              <Html as="code" html={breakable(struct)} />
            </a>
            <span>{rulesOf(struct).length === 1 ? "1 rule" : `${rulesOf(struct).length} rules`}</span>
          </li>
        ))}
      </ul>
    </>
  );
}

export function ValidUsage({ page }: PageProps) {
  const ofKind = (kind: Rule["kind"]) => rulesOf(page).flatMap((rule) => (rule.kind === kind ? [[rule]] : []));
  const [explicit, implicit] = [ofKind("explicit"), ofKind("implicit")];
  const elsewhere = page.startsWith("vkCmdSet") ? rulesNaming(page) : [];
  return (
    <>
      <Section title="Valid Usage">
        <p className="reference-note">
          {explicit.length
            ? "These are the rules that the playground checks, in our own words. "
            : "The playground checks no explicit rule here. "}
          Rules that our device cannot break are left out.
        </p>
        {explicit.length > 0 && <RuleList groups={explicit} page={page} />}
        <StructRules page={page} />
        {elsewhere.length > 0 && (
          <>
            <h3 id="rules-elsewhere">Rules of other commands that involve it</h3>
            <RuleList groups={elsewhere} page={page} />
          </>
        )}
      </Section>
      {implicit.length > 0 && (
        <Section title="Valid Usage (Implicit)">
          <RuleList groups={implicit} page={page} />
        </Section>
      )}
      <WordingCredit rules={[...explicit, ...implicit, ...elsewhere].flat()} />
    </>
  );
}

function WordingCredit({ rules }: { rules: Rule[] }) {
  const wording = officialWording();
  if (!wording || !rules.some(({ id }) => wording.sentence(id))) return null;
  return (
    <p className="reference-note">
      The sentences marked “Khronos” are from the Vulkan {wording.version} specification, © The Khronos Group Inc.,
      licensed under <a href="https://creativecommons.org/licenses/by/4.0/">CC-BY-4.0</a>. Their links and styling are
      removed, and a later version may word a rule differently.
    </p>
  );
}
