// Reads the registers of an I²C chip under Moddable, into memory that is taken once.
import I2C from "embedded:io/i2c";
import device from "embedded:provider/builtin";

export interface Chip {
  readonly bus: I2C;
  readonly register: Uint8Array;
  readonly bytes: Uint8Array;
}

/** A chip on the board's default bus, of which each read takes `length` bytes from `register` on. */
export function createChip(address: number, register: number, length: number): Chip {
  const bus = new I2C({ ...device.I2C.default, hz: 400_000, address });
  return { bus, register: Uint8Array.of(register), bytes: new Uint8Array(length) };
}

/** Sets a register, at start-up. */
export function configure(chip: Chip, register: number, ...bytes: number[]): void {
  chip.bus.write(Uint8Array.of(register, ...bytes));
}

export function refresh(chip: Chip): void {
  chip.bus.write(chip.register, false);
  chip.bus.read(chip.bytes);
}

/** One of the signed, big-endian 16-bit numbers from the last `refresh`. */
export function wordOf(chip: Chip, index: number): number {
  return ((chip.bytes[2 * index] << 24) >> 16) | chip.bytes[2 * index + 1];
}
