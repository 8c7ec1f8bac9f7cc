import { readProject } from "@/content/load/program";
import { servedProject } from "@/content/load/served";
import { STARTERS } from "@/content/starters";

export const dynamic = "force-static";

export const GET = () => Response.json(STARTERS.map(({ program }) => servedProject(readProject(program))));
