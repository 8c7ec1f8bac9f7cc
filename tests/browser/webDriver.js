// Firefox and WebKit as Debian ships them. Playwright drives only its own builds of the two.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect } from "@playwright/test";

const LOOPBACK = "127.0.0.1";
const isInstalled = (command) => process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, command)));

async function freePort() {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a program under Xvfb with a home of its own, and gives a connection to its port once that is open. */
async function start(port, wordsFor) {
  const home = mkdtempSync(join(tmpdir(), "vkplay-browser-"));
  const env = { ...process.env, HOME: home, WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: "1", NO_AT_BRIDGE: "1" };
  const child = spawn("xvfb-run", ["-a", "-s", "-screen 0 1440x1000x24", ...wordsFor(home)], {
    detached: true,
    env,
    stdio: "ignore",
  });
  async function stop() {
    process.kill(-child.pid);
    await once(child, "exit");
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
  let socket;
  const connects = () => {
    socket = connect(port, LOOPBACK);
    return once(socket, "connect");
  };
  await expect(connects)
    .toPass({ timeout: 90_000 })
    .catch(async (error) => {
      await stop();
      throw error;
    });
  return { socket, stop };
}

/** WebGL without a GPU, and none of the browser's own traffic. */
const firefoxPreferences = (port) => ({
  "marionette.port": port,
  "webgl.force-enabled": true,
  "network.proxy.type": 0,
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
});

/** Marionette carries WebDriver's commands as `LENGTH:JSON`. */
async function firefox() {
  const port = await freePort();
  const { socket, stop } = await start(port, (home) => {
    const lines = Object.entries(firefoxPreferences(port)).map(([name, value]) => `user_pref("${name}", ${value});`);
    writeFileSync(join(home, "user.js"), lines.join("\n"));
    return ["firefox-esr", "--marionette", "--no-remote", "--profile", home];
  });
  const chunks = socket[Symbol.asyncIterator]();
  let received = Buffer.alloc(0);
  async function read() {
    for (;;) {
      const start = received.indexOf(":") + 1;
      const end = start + Number(received.subarray(0, start - 1));
      if (start && received.length >= end) {
        const message = JSON.parse(received.subarray(start, end));
        received = received.subarray(end);
        return message;
      }
      received = Buffer.concat([received, (await chunks.next()).value]);
    }
  }
  async function send(name, parameters) {
    const text = JSON.stringify([0, 1, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = await read();
    if (error) throw new Error(`${name}: ${error.message}`);
    return result?.value;
  }
  await read();
  await send("NewSession", {});
  return { send, stop: () => stop().finally(() => socket.destroy()) };
}

const ROUTES = {
  Navigate: "url",
  ExecuteAsyncScript: "execute/async",
  PerformActions: "actions",
  SetWindowRect: "window/rect",
  SetTimeouts: "timeouts",
};

async function webKit() {
  const port = await freePort();
  const { socket, stop } = await start(port, () => ["WebKitWebDriver", `--host=${LOOPBACK}`, `--port=${port}`]);
  socket.destroy();
  async function request(path, parameters) {
    const post = parameters && { method: "POST", body: JSON.stringify(parameters) };
    const response = await fetch(`http://${LOOPBACK}:${port}/${path}`, post);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  const { sessionId } = await request("session", { capabilities: {} });
  const send = (name, parameters) =>
    name === "TakeScreenshot"
      ? request(`session/${sessionId}/screenshot`)
      : request(`session/${sessionId}/${ROUTES[name]}`, parameters);
  return { send, stop };
}

export const BROWSERS = [
  { name: "Firefox", isThere: isInstalled("firefox-esr") && isInstalled("xvfb-run"), launch: firefox },
  { name: "WebKit", isThere: isInstalled("WebKitWebDriver") && isInstalled("xvfb-run"), launch: webKit },
];

export const KEYS = { backspace: "\uE003", control: "\uE009", escape: "\uE00C" };

export async function drive({ launch }) {
  const { send, stop } = await launch();
  await send("SetWindowRect", { width: 1440, height: 1000 });
  await send("SetTimeouts", { script: 90_000 });

  async function evaluate(run, ...args) {
    const script = `const args = [...arguments], done = args.pop();
      (async () => (${run})(...args))().then((value) => done({ value }), (error) => done({ failure: String(error) }));`;
    const { value, failure } = await send("ExecuteAsyncScript", { script, args });
    if (failure) throw new Error(failure);
    return value;
  }

  const until = (run, ...args) => expect.poll(() => evaluate(run, ...args), { timeout: 90_000 });
  const act = (source) => send("PerformActions", { actions: [source] });

  /** A real click on the first element that the selector finds, and whose text or label holds `text`. */
  async function click(selector, text = "") {
    const centerOf = (selector, text) => {
      const has = (element) => `${element.getAttribute("aria-label")} ${element.textContent}`.includes(text);
      const element = [...document.querySelectorAll(selector)].find(
        (each) => has(each) && each.getClientRects().length,
      );
      element?.scrollIntoView({ block: "nearest" });
      const box = element?.getBoundingClientRect();
      return box ? { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) } : null;
    };
    await until(centerOf, selector, text).not.toBe(null);
    const move = { type: "pointerMove", ...(await evaluate(centerOf, selector, text)) };
    const presses = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    await act({ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions: [move, ...presses] });
  }

  const key = (type) => (value) => ({ type, value });
  const keys = (actions) => act({ type: "key", id: "keyboard", actions });

  return {
    stop,
    evaluate,
    until,
    click,
    goto: (url) => send("Navigate", { url }),
    type: (text) => keys([...text].flatMap((value) => [key("keyDown")(value), key("keyUp")(value)])),
    screenshot: async () => Buffer.from(await send("TakeScreenshot", { full: false }), "base64"),
  };
}
