import { buildSearchIndex } from "@/content/load/searchIndex";

export const dynamic = "force-static";

export const GET = () => Response.json(buildSearchIndex());
