import { CourseOutline } from "@/components/course/CourseOutline";
import { StorageNote } from "@/components/course/StorageNote";
import { Cards } from "@/components/gallery/Cards";
import { IndexPage } from "@/components/gallery/IndexPage";
import { listConcepts } from "@/content/load/concepts";
import { LESSON_KINDS, listLessons } from "@/content/load/course";
import { SECTION } from "./section";

export const metadata = {
  title: SECTION.title,
  description:
    "Short lessons from a first triangle to compute shaders and a whole program to repair. Each hands you a real Vulkan program with something wrong in it, and checks what your version does as you type.",
};

export default function LearnPage() {
  // Only this much goes to the browser.
  const lessons = listLessons().map(({ slug, href, title, description, kind }) => ({
    slug,
    href,
    title,
    description,
    kind: LESSON_KINDS[kind],
  }));
  return (
    <IndexPage {...metadata}>
      <StorageNote />
      <CourseOutline lessons={lessons} />
      <h2>The ideas behind them</h2>
      <Cards pages={listConcepts()} heading="h3" />
    </IndexPage>
  );
}
