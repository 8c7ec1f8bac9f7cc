import { guideRoutes } from "@/components/gallery/routes";
import { listGallery } from "@/content/load/gallery";

export const SECTION = { title: "Examples", href: "/examples/" };
export const routes = guideRoutes(listGallery);
