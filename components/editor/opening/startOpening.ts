import type { Playground } from "../../playground/context";
import type { Picked } from "./picked";

/** Says at once that something is being opened; the code that does it loads only now. */
export async function startOpening(playground: Playground, picked: Picked[] | Promise<Picked[]>, adding = false) {
  const { store } = playground;
  store.set({ opening: true });
  const loaded = await import("./open").catch(() => undefined);
  if (loaded) return loaded.openPicked(playground, picked, adding);
  const message = "Opening files needs a part of the site that could not be downloaded. Check your connection.";
  store.set({ opening: false, notice: { message, tone: "error" } });
}
