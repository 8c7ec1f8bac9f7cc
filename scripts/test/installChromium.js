import { existsSync, readFileSync } from "node:fs";
import { fail, npm, succeeds } from "../build/commands.js";
import { findChromium } from "./chromium.js";

const isRoot = process.getuid?.() === 0;
const isDebian = existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

function installDebianPackage() {
  const quiet = { DEBIAN_FRONTEND: "noninteractive" };
  return succeeds("apt-get", ["update"]) && succeeds("apt-get", ["install", "--yes", "chromium"], quiet);
}

function downloadWithPlaywright() {
  return npm([
    "exec",
    "--no",
    "--",
    "playwright",
    "install",
    "chromium",
    "--no-shell",
    ...(isRoot ? ["--with-deps"] : []),
  ]);
}

/** Debian's package comes first where it can be had, since it brings the system libraries that it needs. */
export function ensureChromium() {
  const found = findChromium();
  if (found && !existsSync(found)) fail(`CHROMIUM_PATH is ${found}, but there is no such file.`);
  if (found) return;
  console.log("The browser tests need a Chromium, and none was found. Installing one.");
  if ((isRoot && isDebian && installDebianPackage()) || downloadWithPlaywright()) return;
  fail("No Chromium could be installed. Install Chromium or Chrome, and put it on PATH or name it in CHROMIUM_PATH.");
}
