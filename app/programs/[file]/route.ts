import { publishedPrograms } from "../../../content/load/published";
import { servedPrograms } from "../../../content/load/served";

export const dynamic = "force-static";

export function generateStaticParams() {
  const texts = [...publishedPrograms().keys()].map((hash) => `${hash}.txt`);
  return [...texts, ...servedPrograms().map(({ file }) => file)].map((file) => ({ file }));
}

export async function GET(_request: Request, { params }: { params: Promise<{ file: string }> }) {
  const { file } = await params;
  const served = servedPrograms().find((each) => each.file === file);
  if (served) return new Response(served.json, { headers: { "content-type": "application/json" } });
  const program = publishedPrograms().get(file.replace(/\.txt$/, ""));
  if (!program) return new Response(null, { status: 404 });
  return new Response(program.text, { headers: { "content-type": "text/plain; charset=utf-8" } });
}
