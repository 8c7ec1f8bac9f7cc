import type { SlugProps } from "@/components/gallery/routes";
import { servedProject } from "@/content/load/served";
import { routes } from "../../section";

export const dynamic = "force-static";
export const generateStaticParams = routes.params;

export async function GET(_request: Request, props: SlugProps) {
  return Response.json(servedProject((await routes.place(props)).page.solution));
}
