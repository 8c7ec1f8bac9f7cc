import { guideRoutes } from "@/components/gallery/routes";
import { listLessons } from "@/content/load/course";

export const SECTION = { title: "Learn", href: "/learn/" };
export const routes = guideRoutes(listLessons, (lesson) => lesson.solution);
