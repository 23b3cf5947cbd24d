// Stands in for a Puck.js's sensors. Time passes only in `play`.
const listeners = {};
const timers = [];
let moment = {};
let now = 0;
let selected;

const axesOf = (values) => ({ x: values[0], y: values[1], z: values[2] });
const motion = () => ({ acc: axesOf(moment.acc), gyro: axesOf(moment.gyro || [0, 0, 0]) });
const isOn = { mag: false, accel: false };

global.Puck = {
  on: (event, listener) => (listeners[event] = listener),
  magOn: (hertz) => (isOn.mag = [80, 40, 20, 10, 5, 2.5, 1.25].indexOf(hertz) >= 0),
  accelOn: (hertz) => (isOn.accel = [12.5, 26, 52, 104].indexOf(hertz) >= 0),
  accel: motion,
};
I2C1.setup = () => {};
I2C1.writeTo = (address, data) => {
  selected = `${address}:${data.length ? data[0] : data}`;
  if (data.length > 1) console.log("write", address, data.join(" "));
};
I2C1.readFrom = (_, length) => new Uint8Array(moment.registers[selected].slice(0, length));
global.analogRead = (pin) => moment.analog[String(pin)];
global.analogWrite = (pin, duty, options) => console.log(String(pin), (1e6 * duty) / options.freq);
global.getTime = () => now;
global.setInterval = (callback, period) => timers.push({ callback, period, due: period });
E.getTemperature = () => moment.celsius;

/** Takes the sensors through `moments`, which are `milliseconds` apart. */
export function play(moments, milliseconds) {
  moments.forEach((each, index) => {
    moment = each;
    now = ((index + 1) * milliseconds) / 1000;
    if (isOn.mag && listeners.mag) listeners.mag(axesOf(moment.mag));
    if (isOn.accel && listeners.accel) listeners.accel(motion());
    for (const timer of timers) {
      for (; timer.due <= (index + 1) * milliseconds; timer.due += timer.period) timer.callback();
    }
  });
}
