import type { Metadata } from "next";
import Link from "next/link";
import { IndexPage } from "@/components/gallery/IndexPage";
import { CoverageTable } from "@/components/reference/CoverageTable";
import coverage from "@/content/coverage.json";
import { facts } from "@/engine/registry/registry";

const title = "Rule coverage";
const description = `Which valid-usage rules of Vulkan ${facts.version} the playground checks, and why it does not check the others.`;

export const metadata: Metadata = { title, description };

export default function CoveragePage() {
  return (
    <IndexPage title={title} description={description}>
      <p>
        For the language, the libraries and the limits, see <Link href="/what-runs/">what runs, and what does not</Link>
        .
      </p>
      <CoverageTable coverage={coverage} />
    </IndexPage>
  );
}
