// Prints roll, pitch and yaw on an ESP32, from an MPU-6050 on its I²C pins.
import Time from "time";
import Timer from "timer";
import { createMpu6050, readMpu6050 } from "../shared/mpu6050";
import { anglesOf } from "./report";
import { createTracker, track } from "./tracker";

const sensor = createMpu6050();
const tracker = createTracker();
const rates = [0, 0, 0];
const acceleration = [0, 0, 0];
let last = Time.ticks;

Timer.repeat(() => {
  const now = Time.ticks;
  readMpu6050(rates, acceleration, sensor);
  const status = track(tracker, rates, acceleration, Time.delta(last, now) / 1000);
  if (!status.ok) console.log(status.code);
  last = now;
}, 40);
Timer.repeat(() => console.log(anglesOf(tracker.attitude).join(" ")), 1000);
