import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const DIRECTIVES = [
  "default-src 'self'",
  // Monaco writes style elements, and React style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
];

/** A policy covers only what follows it, and the encoding must be declared in the first kilobyte. */
const START_OF_HEAD = /<head>(<meta charset="utf-8"\s*\/?>)?/i;

/** The page with a content security policy that allows its own inline scripts, no other host and no eval. */
export function withPolicy(html: string): string {
  const inline = [...html.matchAll(/<script\b[^>]*>(.*?)<\/script>/gis)].map((match) => match[1]).filter(Boolean);
  const hashes = new Set(inline.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`));
  const policy = [...DIRECTIVES, ["script-src 'self'", ...hashes].join(" ")].join("; ");
  if (!START_OF_HEAD.test(html)) throw new Error("the page has no <head> to hold its content security policy");
  return html.replace(
    START_OF_HEAD,
    (start) => `${start}<meta http-equiv="Content-Security-Policy" content="${policy}"/>`,
  );
}

/** A meta tag works on every static host, which a header would not. */
export function addPolicies(site: string): void {
  for (const path of readdirSync(site, { recursive: true, encoding: "utf8" })) {
    const file = join(site, path);
    if (path.endsWith(".html")) writeFileSync(file, withPolicy(readFileSync(file, "utf8")));
  }
}
