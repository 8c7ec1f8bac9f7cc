import { withBasePath } from "../basePath";

const PAGES: Partial<Record<string, [title: string, path: string]>> = {
  "PG-not-modelled": ["What runs here, and what does not", "/what-runs/"],
  "PG-block-layout": ["More on block layout", "/concepts/block-layout/"],
  "PG-in-flight": ["More on frames in flight", "/concepts/frames-in-flight/"],
  "PG-not-coherent": ["More on memory types", "/concepts/memory-types/"],
  "PG-inside-out": ["More on winding", "/concepts/winding/"],
  "PG-srgb-twice": ["More on sRGB", "/concepts/srgb/"],
};

/** The playground's own problems have no rule to link to, but some have a page. */
export function ReadMore({ id }: { id: string }) {
  const [title, path] = PAGES[id] ?? [];
  if (!path) return null;
  return (
    <p>
      <a href={withBasePath(path)} target="_blank" rel="noopener">
        {title}
      </a>
    </p>
  );
}
