import type { ServedDemo } from "@/content/formats";
import { demoFor, served } from "@/content/load/demos";
import { RULES } from "@/content/load/rules";
import { ownerOf } from "@/engine/vulkan/core/rule";

export const dynamic = "force-static";

export const generateStaticParams = () => Array.from(new Set(RULES.map(({ id }) => ownerOf(id))), (name) => ({ name }));

export async function GET(_: Request, { params }: { params: Promise<{ name: string }> }) {
  const { name } = await params;
  const demos: Record<string, ServedDemo> = {};
  for (const { id } of RULES) {
    const demo = ownerOf(id) === name && demoFor(id);
    if (demo) demos[id] = served(demo);
  }
  return Response.json(demos);
}
