// A thermocouple on a Puck.js, through an ADS1115 with SCL on D28 and SDA on D29. The Puck's own
// thermometer stands for the cold junction, so keep the two together.
import { formatCelsius } from "../shared/temperature";
import { ADS1115_ADDRESS, CONVERSION, SETTINGS, SETTINGS_BYTES, tipCelsius } from "./probe";

I2C1.setup({ scl: D28, sda: D29 });
I2C1.writeTo(ADS1115_ADDRESS, [SETTINGS].concat(SETTINGS_BYTES));

setInterval(() => {
  I2C1.writeTo(ADS1115_ADDRESS, CONVERSION);
  const bytes = I2C1.readFrom(ADS1115_ADDRESS, 2);
  const counts = new DataView(bytes.buffer).getInt16(0);
  console.log(formatCelsius(tipCelsius(counts, E.getTemperature())));
}, 1000);
