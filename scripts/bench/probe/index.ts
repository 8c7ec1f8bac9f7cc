// Runs in the page before its own scripts, and offers its instruments as `probe`.
import { prepareBareScene } from "./bareWebGl";
import * as gl from "./gl";
import * as timing from "./timing";

const instruments = { ...gl, ...timing, prepareBareScene };

declare global {
  var probe: typeof instruments;
}

globalThis.probe = instruments;
