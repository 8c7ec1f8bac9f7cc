import { Cards } from "@/components/gallery/Cards";
import { IndexPage } from "@/components/gallery/IndexPage";
import { listConcepts } from "@/content/load/concepts";
import { SECTION } from "./section";

export const metadata = {
  title: SECTION.title,
  description: "The ideas that run through many commands, each beside a program that you can change.",
};

export default function ConceptsPage() {
  return (
    <IndexPage {...metadata}>
      <Cards pages={listConcepts()} />
    </IndexPage>
  );
}
