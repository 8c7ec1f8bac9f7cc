import type { Metadata } from "next";
import { GlossaryPage } from "@/components/glossary/GlossaryPage";
import { glslGlossary } from "@/content/load/glossaries";

const glossary = glslGlossary();

export const metadata: Metadata = { title: glossary.title, description: glossary.description };

export default function GlslPage() {
  return <GlossaryPage glossary={glossary} />;
}
