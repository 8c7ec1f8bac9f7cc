import type { Metadata } from "next";
import { Contents } from "@/components/reference/Contents";

export const metadata: Metadata = {
  title: "Reference",
  description: "Vulkan's commands and types from the instance to the present, each with its rules and a live example.",
};

export default function ReferenceIndex() {
  return (
    <main id="main" className="page">
      <Contents />
    </main>
  );
}
