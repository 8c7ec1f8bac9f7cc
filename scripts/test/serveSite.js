import { serveSite } from "../../cli/server.ts";

/** Playwright's global setup. Its workers read the config again, and so find the address. */
export default async function serveBuiltSite() {
  const { origin, server } = await serveSite("out", 0);
  process.env.BASE_URL = origin;
  return () => server.close();
}
