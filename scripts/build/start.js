// `npm start`
import { ensureBuilt, ROOT_SITE } from "./ensure.js";

ensureBuilt(ROOT_SITE);
await import("../../dist/vkplay.js");
