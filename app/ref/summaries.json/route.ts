import { buildSummaries } from "@/content/load/summaries";

export const dynamic = "force-static";

export const GET = () => Response.json(buildSummaries());
