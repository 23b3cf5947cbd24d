// Stands in for the SDK's modules and the chips behind them. Time passes only in `play`.
const timers = [];
let moment = {};

export const Time = { ticks: 0, delta: (start, end) => end - start };
export const Timer = {
  repeat: (callback, period) => timers.push({ callback, period, due: period }),
};

export class Analog {
  resolution = 12;
  constructor({ pin }) {
    this.pin = pin;
  }
  read() {
    return moment.analog[this.pin];
  }
}

export class Servo {
  constructor({ pin }) {
    this.pin = pin;
  }
  writeMicroseconds(pulse) {
    console.log(this.pin, pulse);
  }
}

export class I2C {
  constructor({ data, clock, hz, address }) {
    if (!(data && clock && hz && address)) throw new RangeError("invalid options");
    this.address = address;
  }
  write(bytes) {
    this.register = bytes[0];
    if (bytes.length > 1) console.log("write", this.address, ...bytes);
  }
  read(bytes) {
    bytes.set(moment.registers[`${this.address}:${this.register}`]);
  }
}

export const device = { I2C: { default: { io: I2C, data: 21, clock: 22 } } };

/** Takes the sensors through `moments`, which are `milliseconds` apart. */
export function play(moments, milliseconds) {
  moments.forEach((each, index) => {
    moment = each;
    for (const timer of timers) {
      for (; timer.due <= (index + 1) * milliseconds; timer.due += timer.period) {
        Time.ticks = timer.due;
        timer.callback();
      }
    }
  });
}
