import { usePlaygroundContext, usePlaygroundState } from "../../playground/context";

/** Until the reader decides, the list shows for a project of some size, where the window has room for it. */
export function useFilesShown(): boolean {
  const { setup } = usePlaygroundContext().store;
  return usePlaygroundState(
    ({ filesShown, project }) =>
      filesShown ?? (setup.pageKey === "play" && project.files.length > 3 && innerWidth >= 1200),
  );
}
