import { guideRoutes } from "@/components/gallery/routes";
import { listConcepts } from "@/content/load/concepts";

export const SECTION = { title: "Concepts", href: "/concepts/" };
export const routes = guideRoutes(listConcepts);
