// An arm on a Puck.js: potentiometers on D28 and D29, and servos, with their own supply, on D1 and D2.
import { followKnobs } from "./knobs";

const PERIOD_MICROSECONDS = 20000;
const PWM = { freq: 1e6 / PERIOD_MICROSECONDS };
const pulses = [0, 0];

setInterval(() => {
  if (!followKnobs(pulses, analogRead(D28), analogRead(D29))) console.log("out of reach");
  analogWrite(D1, pulses[0] / PERIOD_MICROSECONDS, PWM);
  analogWrite(D2, pulses[1] / PERIOD_MICROSECONDS, PWM);
}, 1000);
