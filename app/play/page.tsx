import type { Metadata } from "next";
import { Workbench } from "@/components/playground/Workbench";
import { openProgram } from "@/content/load/program";

export const metadata: Metadata = {
  title: "Playground",
  description: "Write Vulkan commands in C++ and see the picture and each broken valid-usage rule as you type.",
};

export default function PlayPage() {
  return <Workbench pageKey="play" program={openProgram("play", { keyLine: 1 })} />;
}
