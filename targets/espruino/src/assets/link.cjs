// Joins the parent process to a board through EspruinoTools. It is a process of its own because
// EspruinoTools writes to globals, to the console and to the environment, and leaves timers running.
/* eslint-disable @typescript-eslint/no-require-imports */

const { toolsPath, kind, port, baudRate } = JSON.parse(process.argv[2]);

const DRIVERS = { tcp: /^Node Socket$/, serial: /^Node Serial$/, bluetooth: /Bluetooth LE$/ };
const SCAN_MILLISECONDS = 8000;

function fail(reason) {
  process.send({ type: "failed", reason }, () => process.exit());
}

const listPorts = () => new Promise((resolve) => Espruino.Core.Serial.getPorts(resolve));

async function scanFor(wanted) {
  const deadline = Date.now() + SCAN_MILLISECONDS;
  const seen = new Set();
  do {
    for (const { path, description } of await listPorts()) {
      if ([path, description].some((name) => name?.toLowerCase() === wanted.toLowerCase())) {
        return path;
      }
      seen.add(`${description} (${path})`);
    }
    await new Promise((resolve) => setTimeout(resolve, 250));
  } while (Date.now() < deadline);
  const others = [...seen].join(", ") || "none; is Bluetooth on, and may this user scan?";
  throw new Error(`no Bluetooth device has that name or address. Boards in range: ${others}`);
}

async function onlyUsbPort() {
  const paths = (await listPorts()).filter((each) => !each.unimportant).map((each) => each.path);
  if (paths.length === 1) return paths[0];
  throw new Error(
    paths.length ? `choose with --port among ${paths.join(", ")}` : "none is plugged in",
  );
}

async function findPort() {
  const { Serial } = Espruino.Core;
  // Every driver that stays in this list is asked to scan.
  Serial.devices = Serial.devices.filter(({ name }) => DRIVERS[kind].test(name));
  if (Serial.devices.length === 0) {
    throw new Error(
      `EspruinoTools has no ${kind} driver. Install it with its optional dependencies`,
    );
  }
  if (kind === "bluetooth") return scanFor(port);
  if (port === undefined) return onlyUsbPort();
  Serial.devices[0].getPorts = (callback) => callback([{ path: port }], true);
  return port;
}

async function connect() {
  const { Serial } = Espruino.Core;
  // Asking the board for its name on connecting is what makes EspruinoTools go to the web.
  Espruino.Config.ENV_ON_CONNECT = false;
  Espruino.Config.BAUD_RATE = baudRate;
  const path = await findPort();
  Serial.startListening((data) => {
    process.send({ type: "data", text: Buffer.from(data).toString("latin1") });
  });
  Serial.open(
    path,
    (status) => {
      if (!status) return fail("the connection could not be opened");
      // The parent waits for an answer to each short line, so no pauses are needed.
      Serial.setSlowWrite(false, true);
      Serial.setBinary(true);
      return process.send({ type: "open" });
    },
    () => fail("the connection was closed"),
  );
}

// The socket driver reports its errors only here.
console.error = (label, details) => {
  if (label === "RECEIVE ERROR:") fail(JSON.parse(details).code ?? "the connection failed");
};
process.on("uncaughtException", (error) => fail(String(error?.message ?? error)));
process.on("message", (text) => {
  if (Espruino.Core.Serial.isConnected()) Espruino.Core.Serial.write(text, false);
});
process.on("disconnect", () => {
  if (!globalThis.Espruino?.Core.Serial.isConnected()) process.exit();
  Espruino.Core.Serial.close();
  // A Bluetooth board stays busy unless the link is given time to close.
  setTimeout(() => process.exit(), kind === "bluetooth" ? 500 : 20);
});

require(toolsPath).init(() => connect().catch((error) => fail(error.message)));
