import { Cards } from "@/components/gallery/Cards";
import { IndexPage } from "@/components/gallery/IndexPage";
import { listGallery } from "@/content/load/gallery";
import { SECTION } from "./section";

export const metadata = {
  title: SECTION.title,
  description:
    "Real Vulkan programs to read, run and take apart. The first four are whole programs that move, and answer to your mouse. Each picture was drawn by the playground from the program behind it.",
};

export default function ExamplesPage() {
  return (
    <IndexPage {...metadata}>
      <Cards pages={listGallery()} />
    </IndexPage>
  );
}
