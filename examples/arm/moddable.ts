// An arm on an ESP32: potentiometers on GPIO 32 and 33, and servos, with their own supply, on 18 and 19.
import Analog from "embedded:io/analog";
import Servo from "pins/servo";
import Timer from "timer";
import { followKnobs } from "./knobs";

const across = new Analog({ pin: 32 });
const along = new Analog({ pin: 33 });
const shoulder = new Servo({ pin: 18, min: 500, max: 2500 });
const elbow = new Servo({ pin: 19, min: 500, max: 2500 });
const fullScale = 2 ** across.resolution - 1;
const pulses = [0, 0];

Timer.repeat(() => {
  if (!followKnobs(pulses, across.read() / fullScale, along.read() / fullScale)) {
    console.log("out of reach");
  }
  shoulder.writeMicroseconds(pulses[0]);
  elbow.writeMicroseconds(pulses[1]);
}, 100);
