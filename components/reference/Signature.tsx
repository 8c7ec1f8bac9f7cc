import { TOPICS } from "@/content/load/topics";
import { codeBlock } from "../prose/codeBlock";
import { Html } from "../prose/Html";
import { Tabs } from "../ui/Tabs";
import { ASH_VERSION } from "./ash";
import { declarationOf, rustDeclarationOf } from "./declaration";
import { type PageProps, Section } from "./parts";

export function Signature({ page }: PageProps) {
  const kind = TOPICS.get(page);
  const block = (code: string, language: string) => <Html as="div" html={codeBlock(code, language, page)} />;
  const c = block(declarationOf(page), "cpp");
  if (kind !== "command") return <Section title={kind === "helper" ? "Signature" : "Definition"}>{c}</Section>;
  const rust = block(`// ash ${ASH_VERSION}\n\n${rustDeclarationOf(page)}`, "rust");
  const tabs = [
    { id: "c", label: "C", content: c },
    { id: "rust", label: "Rust", content: rust },
  ];
  return (
    <Section title="Signature">
      <Tabs label="Language" tabs={tabs} className="reference-tabs" />
    </Section>
  );
}
