import { expect, test } from "vitest";
import { withPolicy } from "@/scripts/csp/policy";

const page = (body) => `<!DOCTYPE html><html><head><meta charSet="utf-8"/><title>x</title></head>${body}</html>`;
const policyOf = (html) => html.match(/http-equiv="Content-Security-Policy" content="([^"]*)"/)[1];

test("each inline script is allowed once, by its hash", () => {
  const script = "<script>alert('Hello, world.');</script>";
  const policy = policyOf(withPolicy(page(`${script}<script src="/a.js"></script>${script}`)));
  expect(policy.match(/script-src[^;]*/)[0]).toBe(
    "script-src 'self' 'sha256-qznLcsROx4GACP2dm0UCKCzCG+HiZ1guq6ZZDob/Tng='",
  );
});

test("the policy follows the encoding, and precedes all else", () => {
  expect(withPolicy(page(""))).toMatch(/<head><meta charSet="utf-8"\/><meta http-equiv[^>]*><title>/);
});

test("it allows no other host and no eval, and does not forbid embedding", () => {
  const policy = policyOf(withPolicy(page("")));
  const sources = policy.split("; ").flatMap((directive) => directive.split(" ").slice(1));
  expect(new Set(sources)).toEqual(new Set(["'self'", "'none'", "'unsafe-inline'", "data:", "blob:"]));
  expect(policy.match(/[\w-]+(?= [^;]*'unsafe-inline')/g)).toEqual(["style-src"]);
  expect(policy).not.toContain("frame-ancestors");
});

test("a page that cannot take a policy fails the build", () => {
  expect(() => withPolicy("<p>no head</p>")).toThrow("no <head>");
});
