// The fragment of a share link. docs/working/formats.md describes the format; it may only grow.
import type { LinkError } from "./linkErrors";
import { pack, unpack } from "./pack";
import { type LinkedProject, packProject, unpackProject } from "./packProject";
import { isProgramHash } from "./programHash";

export const OVERLAYS = ["culled", "provoking", "numbers"] as const;

export interface Link {
  program: { text: string } | { hash: string } | LinkedProject;
  /** Index into the timeline. */
  step?: number;
  /** Absent: the page's own choice. */
  overlays?: (typeof OVERLAYS)[number][];
  side?: { yaw: number; pitch: number };
}

function spellProgram(program: Link["program"]): string {
  if ("files" in program) return `v2=${packProject(program)}`;
  return "text" in program ? `v1=${pack(program.text)}` : `e1=${program.hash}`;
}

export function encodeLink({ program, step, overlays, side }: Link): string {
  const pairs = [spellProgram(program)];
  if (step !== undefined) pairs.push(`step=${step + 1}`);
  if (overlays) pairs.push(`overlays=${overlays.join(",") || "none"}`);
  if (side) pairs.push(`side=${Math.round(side.yaw)},${Math.round(side.pitch)}`);
  return `#${pairs.join("&")}`;
}

/** Options are conveniences, so one that is unknown or makes no sense is ignored. */
function readOptions(options: URLSearchParams): Omit<Link, "program"> {
  const step = options.get("step")?.match(/^[1-9]\d{0,8}$/);
  const overlays = options.get("overlays")?.split(",");
  const side = options.get("side")?.match(/^(-?\d{1,6}),(-?\d{1,2})$/);
  return {
    step: step ? Number(step[0]) - 1 : undefined,
    overlays: overlays && OVERLAYS.filter((name) => overlays.includes(name)),
    side: side ? { yaw: Number(side[1]), pitch: Number(side[2]) } : undefined,
  };
}

function readProgram(kind: string, data: string): Link["program"] | { error: LinkError } {
  if (kind === "v1") return unpack(data);
  if (kind === "v2") return unpackProject(data);
  if (kind !== "e1") return { error: /^.0*[01]$/.test(kind) ? "damaged" : "newer" };
  if (isProgramHash(data)) return { hash: data };
  return { error: isProgramHash(data.padEnd(16, "0")) ? "cut" : "damaged" };
}

/** Undefined where the fragment is an ordinary anchor, such as a VUID. */
export function decodeLink(fragment: string): Link | { error: LinkError } | undefined {
  // Mail and chat programs may escape the separators or pad the data.
  const plain = fragment.replace(/%3D/gi, "=").replace(/%26/g, "&");
  const match = plain.match(/^#([ve]\d+)(?:=([^&]*)(.*))?$/s);
  if (!match) return undefined;
  const [, kind, data = "", options] = match;
  const program = readProgram(kind, data.replace(/={1,2}$/, ""));
  return "error" in program ? program : { program, ...readOptions(new URLSearchParams(options)) };
}
