import { UserError } from "@microcalc/bundler";

export interface Port {
  kind: "serial" | "bluetooth" | "tcp";
  /** Left out, the only USB serial port is meant. */
  port?: string;
}

const BLUETOOTH_ADDRESS = /^([\da-f]{2}:){5}[\da-f]{2}$/i;

/** Tells from its spelling how a port is reached, so that nothing else needs to be scanned. */
export function parsePort(port: string | undefined): Port {
  if (port === undefined) return { kind: "serial" };
  if (BLUETOOTH_ADDRESS.test(port)) return { kind: "bluetooth", port };
  if (/^ble:./.test(port)) return { kind: "bluetooth", port: port.slice("ble:".length) };
  if (/^(\.{0,2}\/|\\\\|COM\d+$)/i.test(port)) return { kind: "serial", port };
  const [isTcp, number = "23"] = /^tcp:\/\/[\w.-]+(?::(\d+))?$/.exec(port) ?? [];
  if (isTcp && Number(number) > 0 && Number(number) < 2 ** 16) return { kind: "tcp", port };
  throw new UserError(
    `"${port}" is not a port. Give a serial port (/dev/ttyACM0, COM3), a Bluetooth address or ` +
      `name (aa:bb:cc:dd:ee:ff, "ble:Puck.js 1a2b"), or tcp://HOST:PORT.`,
  );
}
