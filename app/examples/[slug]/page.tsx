import { GuidePage } from "@/components/gallery/GuidePage";
import type { SlugProps } from "@/components/gallery/routes";
import { Prose } from "@/components/prose/Prose";
import { routes, SECTION } from "../section";

export const dynamicParams = false;
export const generateStaticParams = routes.params;
export const generateMetadata = routes.metadata;

export default async function ExamplePage(props: SlugProps) {
  const place = await routes.place(props);
  return (
    <GuidePage section={SECTION} place={place}>
      <Prose markdown={place.page.markdown} />
    </GuidePage>
  );
}
