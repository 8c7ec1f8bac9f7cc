import { OUTDATED, RELEASE } from "./release";

export const OUTDATED_EVENT = "vkplay:outdated";

/** Undefined in development. */
export const ownRelease = () => document.querySelector<HTMLMetaElement>(`meta[name="${RELEASE}"]`)?.content;

/** Fetches a file of the site as this page's release has it. */
export async function fetchOwn(url: string): Promise<Response> {
  const response = await fetch(url, { headers: { [RELEASE]: ownRelease() ?? "" } });
  if (response.status === OUTDATED) dispatchEvent(new Event(OUTDATED_EVENT));
  return response;
}
