// A compass on an ESP32, from an HMC5883L and an MPU-6050 on its I²C pins, with their axes aligned.
import Timer from "timer";
import { createMpu6050, readMpu6050 } from "../shared/mpu6050";
import { fixed } from "../shared/print";
import { configure, createChip, refresh, wordOf } from "../shared/registers";
import { isCalibrated, readCompass } from "./compass";

const HMC5883_ADDRESS = 0x1e;
const MODE = 2;
const CONTINUOUS = 0;
const MEASUREMENTS = 3;

const motion = createMpu6050();
const magnetometer = createChip(HMC5883_ADDRESS, MEASUREMENTS, 6);
configure(magnetometer, MODE, CONTINUOUS);

const magnetic = [0, 0, 0];
const rates = [0, 0, 0];
const up = [0, 0, 0];

console.log("Turn the board slowly to face every way.");
Timer.repeat(() => {
  readMpu6050(rates, up, motion);
  refresh(magnetometer);
  // The chip sends x, z, y.
  magnetic[0] = wordOf(magnetometer, 0);
  magnetic[1] = wordOf(magnetometer, 2);
  magnetic[2] = wordOf(magnetometer, 1);
  const heading = readCompass(magnetic, up);
  if (isCalibrated()) console.log(heading === undefined ? "no heading" : fixed(heading, 0));
}, 200);
