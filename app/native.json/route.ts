import { readNativeFiles } from "@/content/load/native";

export const dynamic = "force-static";

/** The files that every exported project holds, fetched when the first one is downloaded. */
export function GET() {
  return Response.json(readNativeFiles());
}
