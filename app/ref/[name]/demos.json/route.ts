import type { Demos } from "@/components/reference/useRuleTies";
import { demoFor } from "@/content/load/demos";
import { RULES } from "@/content/load/rules";
import { ownerOf } from "@/engine/vulkan/core/rule";

export const dynamic = "force-static";

export const generateStaticParams = () => Array.from(new Set(RULES.map(({ id }) => ownerOf(id))), (name) => ({ name }));

export async function GET(_: Request, { params }: { params: Promise<{ name: string }> }) {
  const { name } = await params;
  const demos: Demos = {};
  for (const { id } of RULES) {
    const demo = ownerOf(id) === name && demoFor(id);
    if (demo) demos[id] = { broken: demo.broken, mended: demo.mended };
  }
  return Response.json(demos);
}
