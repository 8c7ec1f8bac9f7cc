import { withBasePath } from "../basePath";
import { fetchOwn } from "../offline/ownRelease";

const requests = new Map<string, Promise<unknown>>();

/** A JSON file of the site. A failed request is forgotten, so that the next call tries again. */
export function fetchOnce<T>(path: string): Promise<T> {
  let request = requests.get(path);
  if (!request) {
    request = fetchOwn(withBasePath(path)).then((response) => {
      if (!response.ok) throw new Error(`${path} answered with status ${response.status}`);
      return response.json();
    });
    request.catch(() => requests.delete(path));
    requests.set(path, request);
  }
  return request as Promise<T>;
}
