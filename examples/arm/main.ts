// Sends a simulated arm to a few targets, two of them out of its reach.
import { fixed, printRow } from "../shared/print";
import { DEGREE } from "../shared/units";
import { locateHand, reach } from "./kinematics";

const TARGETS = [
  [150, 0],
  [120, 100],
  [-60, 140],
  [0, 300],
  [0, 200],
  [6, 8],
  [90, -40],
];

// It starts straight, and the first target lies along it: a singular pose.
const angles = [0, 0];
const hand = [0, 0];

console.log("A simulated arm with links of 120 and 100 mm, and angles in degrees");
printRow(["target, mm", "shoulder", "elbow", "hand, mm", "reached"]);
for (const [x, y] of TARGETS) {
  const isReached = reach(angles, x, y);
  locateHand(hand, angles);
  printRow([
    `${x} ${y}`,
    fixed(angles[0] / DEGREE, 2),
    fixed(angles[1] / DEGREE, 2),
    `${fixed(hand[0], 1)} ${fixed(hand[1], 1)}`,
    isReached ? "yes" : "no",
  ]);
}
