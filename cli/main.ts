import { parseArgs } from "node:util";
import { version } from "../package.json";
import { CANNOT_RUN, complain, Refusal } from "./terminal";

const DEFAULT_PORT = 8971;
const MAX_FRAMES = 10_000;

const HELP = `Learn Vulkan by running it.

Usage:
  vkplay [--port N]              Serve the site to this machine (127.0.0.1).
  vkplay check FILE... [--json]  Run programs and print their problems.
  vkplay run FILE [--frames N] [--png FILE]
                                 Run a program and print its output. Problems go to standard error.

A FILE is a source file, a project's folder or a zip of it. "-" is standard input.

Options:
  -p, --port N    The port to serve on: ${DEFAULT_PORT} by default, 0 for any free one.
      --json      Print the problems as JSON.
      --main FILE The source to start from, where several in a project define main.
      --frames N  Close the window after N frames: 8 by default, ${MAX_FRAMES} at most.
      --png FILE  Write the last frame as a PNG.
  -h, --help      Print this text.
  -v, --version   Print the version.

Exit status:
  0  No program has an error. Warnings and hints do not count.
  1  A program has an error, or "run" saw it end with a status other than 0.
  2  The usage is wrong, a file cannot be read or written, or the port cannot be used.`;

const OPTIONS = {
  port: { type: "string", short: "p" },
  json: { type: "boolean" },
  main: { type: "string" },
  frames: { type: "string" },
  png: { type: "string" },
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
    const takesValue = OPTIONS[token.name as keyof typeof OPTIONS].type === "string";
    if (!takesValue && token.value !== undefined) throw misuse(`${token.rawName} takes no value.`);
  }
  return { options: values, words: positionals };
}

function readPort(value: string | boolean = String(DEFAULT_PORT)): number {
  if (typeof value === "boolean") throw misuse("--port needs a number.");
  if (/^\d+$/.test(value) && Number(value) <= 65535) return Number(value);
  throw misuse(`The port must be a whole number from 0 to 65535, not "${value}".`);
}

function readFrames(value?: string | boolean): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "boolean") throw misuse("--frames needs a number.");
  if (/^[1-9]\d*$/.test(value) && Number(value) <= MAX_FRAMES) return Number(value);
  throw misuse(`The frames must be a whole number from 1 to ${MAX_FRAMES}, not "${value}".`);
}

function readPath(option: string, value?: string | boolean): string | undefined {
  if (typeof value === "boolean" || value === "" || value?.startsWith("--")) throw misuse(`--${option} needs a file.`);
  return value;
}

/** The commands that take each option; "" serves the site. */
const COMMANDS_OF = { port: [""], json: ["check"], main: ["check", "run"], frames: ["run"], png: ["run"] };

async function main(): Promise<void> {
  const { options, words } = readArguments();
  const [command = "", ...files] = words;
  if (options.help) return console.log(HELP);
  if (options.version) return console.log(version);
  if (words.length > 0 && command !== "check" && command !== "run")
    throw misuse(`There is no command "${command}". To check a file, use "vkplay check FILE".`);
  for (const [option, commands] of Object.entries(COMMANDS_OF)) {
    if (options[option] === undefined || commands.includes(command)) continue;
    throw misuse(
      command ? `"vkplay ${command}" takes no --${option}.` : `--${option} belongs to "vkplay ${commands[0]}".`,
    );
  }

  if (command === "") {
    const port = readPort(options.port);
    return (await import("./serve")).serve(port);
  }
  const main = readPath("main", options.main);
  if (command === "check") {
    if (files.length === 0) throw misuse('"vkplay check" needs at least one file.');
    process.exitCode = await (await import("./check")).check(files, { json: Boolean(options.json), main });
    return;
  }
  if (files.length !== 1) throw misuse('"vkplay run" needs one file, folder or zip.');
  const wanted = { frames: readFrames(options.frames), png: readPath("png", options.png), main };
  process.exitCode = await (await import("./run")).run(files[0], wanted);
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
