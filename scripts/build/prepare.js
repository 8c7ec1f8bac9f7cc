// npm runs this before it packs the project, which includes installing it from a git URL. It also runs it after a
// plain install in the checkout, where nothing needs building.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./commands.js";
import { ensureBuilt, ROOT_SITE } from "./ensure.js";

const { env } = process;
const isRoot = (path) => Boolean(path) && existsSync(path) && realpathSync(path) === realpathSync(ROOT);

const global = env.npm_config_global === "true" || env.npm_config_location === "global";
const packing = ["pack", "publish", "link"].includes(env.npm_command);
/** For a git URL, npm first installs in a temporary clone, and then prepares that clone a second time. */
const firstOfTwo = Boolean(env._PACOTE_NO_PREPARE_);
const ownInstall = isRoot(env.npm_config_local_prefix) && !global && !packing;

/**
 * With --global, that first install is global too, and leaves a link to the clone where the package is to go. npm
 * would unpack through the link and then delete the clone, so the empty folder that it expects is put back.
 */
function unlinkTemporaryClone() {
  const folder = join(env.npm_config_global_prefix, process.platform === "win32" ? "" : "lib", "node_modules/vkplay");
  if (!/_cacache[\\/]tmp[\\/]git-clone/.test(ROOT) || !isRoot(folder) || !lstatSync(folder).isSymbolicLink()) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

if (!firstOfTwo && !ownInstall) {
  if (global) unlinkTemporaryClone();
  ensureBuilt(ROOT_SITE);
}
