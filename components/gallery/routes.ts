// What the routes of the lessons, the concepts and the examples have in common.
import type { Metadata } from "next";
import { pictureOf } from "@/content/load/pictures";
import { type ProgramPage, placeOf } from "@/content/load/programPages";

export interface SlugProps {
  params: Promise<{ slug: string }>;
}

export function guideRoutes<Page extends ProgramPage>(
  list: () => Page[],
  pictured = (page: Page) => page.program.project,
) {
  const place = async ({ params }: SlugProps) => placeOf(list(), (await params).slug);
  return {
    place,
    params: () => list().map(({ slug }) => ({ slug })),
    async metadata(props: SlugProps): Promise<Metadata> {
      const { title, description } = (await place(props)).page;
      return { title, description };
    },
    async picture(_request: Request, props: SlugProps) {
      const { page } = await place(props);
      return new Response(await pictureOf(pictured(page), page.href), { headers: { "content-type": "image/png" } });
    },
  };
}
