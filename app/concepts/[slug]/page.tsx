import { GuidePage } from "@/components/gallery/GuidePage";
import { IllustratedProse } from "@/components/gallery/IllustratedProse";
import type { SlugProps } from "@/components/gallery/routes";
import { routes, SECTION } from "../section";

export const dynamicParams = false;
export const generateStaticParams = routes.params;
export const generateMetadata = routes.metadata;

export default async function ConceptPage(props: SlugProps) {
  const place = await routes.place(props);
  return (
    <GuidePage section={SECTION} place={place}>
      <IllustratedProse markdown={place.page.markdown} folder="concepts" />
    </GuidePage>
  );
}
