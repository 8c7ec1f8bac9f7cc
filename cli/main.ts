import { parseArgs } from "node:util";
import { version } from "../package.json";
import { CANNOT_RUN, complain, Refusal } from "./terminal";

const DEFAULT_PORT = 8971;

const HELP = `Learn Vulkan by running it.

Usage:
  vkplay [--port N]              Serve the site to this machine (127.0.0.1).
  vkplay check FILE... [--json]  Run programs and print their problems. "-" is standard input.

Options:
  -p, --port N   The port to serve on: ${DEFAULT_PORT} by default, 0 for any free one.
      --json     Print the problems as JSON.
  -h, --help     Print this text.
  -v, --version  Print the version.

Exit status:
  0  No program has an error. Warnings and hints do not count.
  1  A program has an error.
  2  The usage is wrong, a file cannot be read, or the port cannot be used.`;

const OPTIONS = {
  port: { type: "string", short: "p" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const misuse = (message: string) => new Refusal(`${message} See "vkplay --help".`);

/** Node's own messages about options speak to the programmer, so its checks are made here. */
function readArguments() {
  const { values, positionals, tokens } = parseArgs({ options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw misuse(`There is no option ${token.rawName}.`);
    if (token.name !== "port" && token.value !== undefined) throw misuse(`${token.rawName} takes no value.`);
  }
  return { options: values, words: positionals };
}

function readPort(value: string | boolean = String(DEFAULT_PORT)): number {
  if (typeof value === "boolean") throw misuse("--port needs a number.");
  if (/^\d+$/.test(value) && Number(value) <= 65535) return Number(value);
  throw misuse(`The port must be a whole number from 0 to 65535, not "${value}".`);
}

async function main(): Promise<void> {
  const { options, words } = readArguments();
  const [command, ...files] = words;
  if (options.help) return console.log(HELP);
  if (options.version) return console.log(version);

  if (command === undefined) {
    if (options.json) throw misuse('--json belongs to "vkplay check".');
    const port = readPort(options.port);
    return (await import("./serve")).serve(port);
  }
  if (command !== "check") throw misuse(`There is no command "${command}". To check a file, use "vkplay check FILE".`);
  if (options.port !== undefined) throw misuse('"vkplay check" takes no --port.');
  if (files.length === 0) throw misuse('"vkplay check" needs at least one file.');
  process.exitCode = await (await import("./check")).check(files, Boolean(options.json));
}

// A reader such as `head` may stop early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main().catch((error: unknown) => {
  if (error instanceof Refusal) complain(error.message);
  else console.error(error);
  process.exitCode = CANNOT_RUN;
});
