// A thermometer on an ESP32: 10 kΩ from 3V3 to GPIO 33, and the thermistor from there to GND.
import Analog from "embedded:io/analog";
import Timer from "timer";
import { formatCelsius } from "../shared/temperature";
import { temperatureOf } from "./thermometer";

const SUPPLY_VOLTS = 3.3;

/** The SDK scales an ESP32's readings to this, which the pin passes just below 0 °C. */
const FULL_SCALE_VOLTS = 2.45;

const input = new Analog({ pin: 33 });
const fullScale = 2 ** input.resolution - 1;

Timer.repeat(() => {
  const counts = input.read();
  const volts = (FULL_SCALE_VOLTS * counts) / fullScale;
  console.log(formatCelsius(counts < fullScale ? temperatureOf(volts / SUPPLY_VOLTS) : undefined));
}, 1000);
