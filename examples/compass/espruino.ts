// A compass on a Puck.js v2, from its own magnetometer and accelerometer.
import { fixed } from "../shared/print";
import { readAxes } from "../shared/puck";
import { isCalibrated, readCompass } from "./compass";

const magnetic = new Float64Array(3);
const up = new Float64Array(3);

console.log("Turn the board slowly to face every way.");
Puck.on("mag", (reading) => {
  // Both chips' axes must agree. If they differ on your revision, swap and negate them here.
  readAxes(magnetic, reading, 1);
  readAxes(up, Puck.accel().acc, 1);
  const heading = readCompass(magnetic, up);
  if (isCalibrated()) console.log(heading === undefined ? "no heading" : fixed(heading, 0));
});
Puck.accelOn(12.5);
Puck.magOn(5);
