import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

const LOOPBACK = "127.0.0.1";

/** The shader compiler is WebAssembly. */
const WORKER_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Serves a built site to this machine alone. Port 0 takes any free port. */
export async function serveSite(folder: string, port: number): Promise<{ origin: string; server: Server }> {
  const notFoundPage = readFileSync(join(folder, "404.html"));
  const server = createServer(
    sirv(folder, {
      etag: true,
      setHeaders(response, path) {
        const hashed = path.startsWith("/_next/static/");
        response.setHeader("Cache-Control", hashed ? "max-age=31536000, immutable" : "no-cache");
        // A worker takes its policy from its own script's response, not from the page.
        if (path.endsWith(".js")) response.setHeader("Content-Security-Policy", WORKER_POLICY);
      },
      onNoMatch(_request, response) {
        response.writeHead(404, { "Content-Type": "text/html;charset=utf-8" }).end(notFoundPage);
      },
    }),
  );
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
  return { origin: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`, server };
}
