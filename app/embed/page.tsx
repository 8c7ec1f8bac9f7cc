import type { Metadata } from "next";
import { Workbench } from "@/components/playground/Workbench";
import { readProgram } from "../../content/load/published";

export const metadata: Metadata = {
  title: "Embedded playground",
  description: "A compact Vulkan playground for an iframe.",
  robots: { index: false },
};

export default function EmbedPage() {
  return <Workbench example={readProgram("play.cpp")} />;
}
