import { Help } from "@/components/course/Help";
import { StorageNote } from "@/components/course/StorageNote";
import { TaskCard } from "@/components/course/TaskCard";
import { GuidePage } from "@/components/gallery/GuidePage";
import type { SlugProps } from "@/components/gallery/routes";
import { Prose } from "@/components/prose/Prose";
import { routes, SECTION } from "../section";

export const dynamicParams = false;
export const generateStaticParams = routes.params;
export const generateMetadata = routes.metadata;

export default async function LessonPage(props: SlugProps) {
  const place = await routes.place(props);
  const lesson = place.page;
  const hints = lesson.hints.map((hint) => (
    <li key={hint}>
      <Prose markdown={hint} />
    </li>
  ));
  return (
    <GuidePage section={SECTION} place={place}>
      <TaskCard lesson={lesson} next={place.next} />
      <StorageNote />
      <Prose markdown={lesson.markdown} />
      <Help hints={hints} href={lesson.href} />
    </GuidePage>
  );
}
