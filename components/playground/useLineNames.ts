import { useMemo } from "react";
import { nameOf } from "@/engine/files";
import { placeOf, spellLines } from "@/engine/lines";
import { usePlaygroundState } from "./context";
import { homeOf } from "./selectors";

/** Words for the lines of the picture and the timeline, which are numbered across all files. */
export function useLineNames() {
  const project = usePlaygroundState((state) => state.picturedProject ?? state.project);
  return useMemo(() => {
    const paths = project.files.map(({ path }) => path);
    const home = homeOf(project);
    /** The file is left out where it goes without saying. */
    const split = (line: number) => {
      const place = placeOf(paths, line);
      return { line: place.line, file: place.file && place.file !== home ? nameOf(place.file) : undefined };
    };
    return {
      home,
      split,
      /** "line 7", or "line 7 of gpu.cpp". */
      nameLine(whole: number) {
        const { line, file } = split(whole);
        return file ? `line ${line} of ${file}` : `line ${line}`;
      },
      spell: (text: string) => spellLines(text, paths, home),
    };
  }, [project]);
}
