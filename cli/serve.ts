import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serveSite } from "./server";
import { Refusal } from "./terminal";

/** Seen from the bundle in dist/. */
const SITE = fileURLToPath(new URL("../out", import.meta.url));

export async function serve(port: number): Promise<void> {
  if (!existsSync(SITE)) throw new Refusal(`The site is missing from ${SITE}. In a checkout, run "npm start".`);
  const { origin } = await serveSite(SITE, port).catch((error: NodeJS.ErrnoException) => {
    const another = "Choose another with --port N, or any free one with --port 0.";
    if (error.code === "EADDRINUSE") throw new Refusal(`Port ${port} is in use. ${another}`);
    if (error.code === "EACCES" && error.syscall === "listen")
      throw new Refusal(`You may not use port ${port}. ${another}`);
    throw error;
  });
  console.log(`vkplay is at ${origin}/ (Ctrl+C stops it)`);
}
