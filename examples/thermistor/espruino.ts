// A thermometer on a Puck.js: 10 kΩ from 3V to D28, and the thermistor from D28 to GND.
import { formatCelsius } from "../shared/temperature";
import { temperatureOf } from "./thermometer";

// The converter measures against the supply, so a fading battery changes nothing.
setInterval(() => console.log(formatCelsius(temperatureOf(analogRead(D28)))), 1000);
