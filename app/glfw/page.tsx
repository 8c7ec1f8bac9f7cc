import type { Metadata } from "next";
import { GlossaryPage } from "@/components/glossary/GlossaryPage";
import { glfwGlossary } from "@/content/load/glossaries";

const glossary = glfwGlossary();

export const metadata: Metadata = { title: glossary.title, description: glossary.description };

export default function GlfwPage() {
  return <GlossaryPage glossary={glossary} />;
}
