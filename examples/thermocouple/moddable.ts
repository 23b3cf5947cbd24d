// A thermocouple on an ESP32, through an ADS1115 on its I²C pins. A TMP102 beside the terminals, with
// its address pin high, measures the cold junction.
import Timer from "timer";
import { configure, createChip, refresh, wordOf } from "../shared/registers";
import { formatCelsius } from "../shared/temperature";
import { ADS1115_ADDRESS, CONVERSION, SETTINGS, SETTINGS_BYTES, tipCelsius } from "./probe";

const TMP102_ADDRESS = 0x49;
const TEMPERATURE = 0;
const COUNTS_PER_CELSIUS = 256;

const converter = createChip(ADS1115_ADDRESS, CONVERSION, 2);
const thermometer = createChip(TMP102_ADDRESS, TEMPERATURE, 2);
configure(converter, SETTINGS, ...SETTINGS_BYTES);

Timer.repeat(() => {
  refresh(converter);
  refresh(thermometer);
  const coldCelsius = wordOf(thermometer, 0) / COUNTS_PER_CELSIUS;
  console.log(formatCelsius(tipCelsius(wordOf(converter, 0), coldCelsius)));
}, 1000);
