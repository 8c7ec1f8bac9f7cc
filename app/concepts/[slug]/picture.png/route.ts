import { routes } from "../../section";

export const dynamic = "force-static";
export const generateStaticParams = routes.params;
export const GET = routes.picture;
