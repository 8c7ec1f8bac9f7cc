import { publishedPrograms } from "../../../content/load/published";

export const dynamic = "force-static";

export function generateStaticParams() {
  return [...publishedPrograms().keys()].map((hash) => ({ file: `${hash}.txt` }));
}

export async function GET(_request: Request, { params }: { params: Promise<{ file: string }> }) {
  const program = publishedPrograms().get((await params).file.replace(/\.txt$/, ""));
  if (!program) return new Response(null, { status: 404 });
  return new Response(program.text, { headers: { "content-type": "text/plain; charset=utf-8" } });
}
