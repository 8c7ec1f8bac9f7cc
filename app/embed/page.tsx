import type { Metadata } from "next";
import { Workbench } from "@/components/playground/Workbench";
import { openProgram } from "@/content/load/program";

export const metadata: Metadata = {
  title: "Embedded playground",
  description: "A compact Vulkan playground for an iframe.",
  robots: { index: false },
};

export default function EmbedPage() {
  return <Workbench program={openProgram("play", { keyLine: 1 })} />;
}
