import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "../free-port.ts";
import { findProgram, reach, type Session, start, stop } from "./session.ts";

// Marionette turns off most of Firefox's background requests, but only after these would have been made.
const quiet = {
  "app.normandy.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

type Answer = [kind: 1, id: number, error: { message: string } | null, result: { value?: unknown }];

/** Speaks Marionette, which is WebDriver as `length:JSON` over TCP. It is built into Firefox, so no driver is needed. */
function marionette(socket: Socket): (command: string, parameters: object) => Promise<unknown> {
  const waiting = new Map<number, (answer: Answer) => void>();
  let received = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let colon; (colon = received.indexOf(":")) > 0;) {
      const end = colon + 1 + Number(received.toString("utf8", 0, colon));
      if (received.length < end) break;
      const answer = JSON.parse(received.toString("utf8", colon + 1, end)) as Answer;
      received = received.subarray(end);
      waiting.get(answer[1])?.(answer);
    }
  });
  const fail = () => waiting.forEach((answer, id) => answer([1, id, { message: "Firefox has closed." }, {}]));
  socket.on("error", fail).on("close", fail);

  let count = 0;
  return async (command, parameters) => {
    const id = ++count;
    const text = JSON.stringify([0, id, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = await new Promise<Answer>((resolve) => waiting.set(id, resolve));
    waiting.delete(id);
    if (error) throw new Error(error.message);
    return result.value;
  };
}

/** Starts the Firefox that `FIREFOX` names or that is on `PATH`, with a new profile. */
export async function openFirefox(): Promise<Session> {
  const program = findProgram("FIREFOX", ["firefox", "firefox-esr"]);
  const port = await freePort();
  const profile = mkdtempSync(join(tmpdir(), "fieldproof-firefox-"));
  const preferences = Object.entries({ ...quiet, "marionette.port": port });
  const lines = preferences.map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const firefox = start(program, ["--headless", "--marionette", "--no-remote", "--profile", profile], {
    MOZ_REMOTE_SETTINGS_DEVTOOLS: "1",
  });

  const socket = await reach(firefox, async () => {
    const opened = connect(port, "127.0.0.1").setNoDelay();
    await once(opened, "connect");
    return opened;
  });
  const send = marionette(socket);
  await send("NewSession", {});
  return {
    navigate: (url) => send("Navigate", { url }),
    execute: (script, args) => send("ExecuteScript", { script, args }),
    perform: (actions) => send("PerformActions", { actions }),
    async close() {
      socket.destroy();
      await stop(firefox);
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
