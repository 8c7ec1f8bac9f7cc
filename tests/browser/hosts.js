import { createServer } from "node:http";
import sirv from "sirv";

export async function listen(respond, prefix = "") {
  const server = createServer(respond);
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return { server, root: `http://127.0.0.1:${server.address().port}${prefix}/` };
}

/**
 * A host that knows nothing of the site: files below a prefix, no headers of note, and a bare 404.
 * `serve` replaces the files, or takes the host off the network.
 */
export async function plainHost(folder, prefix) {
  let files = sirv(folder);
  const host = await listen((request, response) => {
    if (!files) return request.destroy();
    if (!request.url.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length);
    response.setHeader("Cache-Control", "no-store");
    files(request, response);
  }, prefix);
  const serve = (other) => {
    files = other && sirv(other);
  };
  return { ...host, serve };
}
