import type { FlightLink } from "@/engine/inspect/facts";

export interface Placed extends FlightLink {
  /** Its first and last row. */
  top: number;
  bottom: number;
  lane: number;
}

/** Gives links that overlap a lane each. Those beyond `most` lanes share the last. */
export function inLanes(links: readonly FlightLink[], rows: number, most: number): Placed[] {
  const ends: number[] = [];
  return links
    .map((link) => ({
      ...link,
      top: Math.min(link.from, link.to ?? rows),
      bottom: Math.max(link.from, link.to ?? rows - 1),
    }))
    .sort((a, b) => a.top - b.top)
    .map((link) => {
      const free = ends.findIndex((end) => end < link.top);
      const lane = Math.min(free < 0 ? ends.length : free, most - 1);
      ends[lane] = Math.max(ends[lane] ?? 0, link.bottom);
      return { ...link, lane };
    });
}

export const laneCount = (placed: readonly Placed[]): number => Math.max(0, ...placed.map(({ lane }) => lane + 1));
