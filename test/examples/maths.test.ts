import { callEach } from "microcalc/emulator";
import { beforeAll, describe, expect, test } from "vitest";
import { type Check, conformance } from "../support";
import {
  armAngles,
  DEGREE,
  expectWithin,
  noisy,
  rotate,
  seenFrom,
  shifted,
  spiral,
  transform,
} from "./truth";

const DEVICE = new URL("./maths.device.ts", import.meta.url);
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const FIELD = [25, 0, -43];
const UP = [0, 0, 1];
const STILL = [0, 0, 0];

/** Checks that take too many steps for Espruino. They run on XS. */
const long: Parameters<Check>[] = [];
const checkOnXs: Check = (...each) => void long.push(each);

function checkCalibration(check: Check) {
  const sphere = shifted(spiral(36, 50), [10, 10, 10]);
  const isSphere = (offset: number[]) => (got) => {
    expect(got.ok).toBe(true);
    expectWithin(
      [...got.offset, got.radius, ...got.correction],
      [...offset, 50, ...IDENTITY],
      1e-8,
    );
  };
  const isCentred = isSphere([10, 10, 10]);
  const withGlitches = (value: number, ...places: number[]) =>
    sphere.map((point, index) => (places.includes(index) ? [value, point[1], point[2]] : point));

  check("a perfect sphere needs no correction", "calibrateFrom", [sphere], isCentred);
  check(
    "an axis from −40 to 60 with one reading of 500 has offset 10",
    "calibrateFrom",
    [withGlitches(500, 17)],
    isCentred,
  );
  for (let place = 0; place < sphere.length; place++) {
    checkOnXs(
      `a glitch as reading ${place} is left out`,
      "calibrateFrom",
      [withGlitches(500, place)],
      isCentred,
    );
  }
  for (const value of [-4096, 250, 1e200, NaN, Infinity]) {
    checkOnXs(
      `two readings of ${value} in a row are left out`,
      "calibrateFrom",
      [withGlitches(value, 20, 21)],
      isCentred,
    );
  }
  const shuffled = withGlitches(500, 17).map((_, index, all) => all[(index * 11) % all.length]);
  checkOnXs(
    "a glitch among unordered readings is left out",
    "calibrateFrom",
    [shuffled],
    isCentred,
  );
  for (const offset of [
    [0, 0, 0],
    [30, 40, 0],
    [-874, -332, -1938],
  ]) {
    checkOnXs(
      `a sphere about ${offset} is found`,
      "calibrateFrom",
      [shifted(spiral(36, 50), offset)],
      isSphere(offset),
    );
  }

  const softIron = [1.2, 0.1, -0.05, 0.1, 0.85, 0.07, -0.05, 0.07, 1];
  const ellipsoid = shifted(
    spiral(400, 50, 8).map((point) => transform(softIron, point)),
    [10, -25, 40],
  );
  for (const [amplitude, tolerance] of [
    [0, 1e-10],
    [1, 0.01],
  ]) {
    checkOnXs(
      `soft iron is undone, with noise of ${amplitude}`,
      "calibrateFrom",
      [noisy(ellipsoid, amplitude)],
      (got) => {
        expectWithin(got.offset, [10, -25, 40], 50 * tolerance);
        const undone = [0, 3, 6].flatMap((row) =>
          transform(got.correction, softIron.slice(row, row + 3)),
        );
        expectWithin(
          undone.map((each) => (each * 50) / got.radius),
          IDENTITY,
          tolerance,
        );
      },
    );
  }

  const circle = (height: number) =>
    Array.from({ length: 100 }, (_, index) => rotate([35, 0, height], [0, 0, index / 8]));
  const useless = {
    "no readings": [],
    "too few readings": spiral(16, 50),
    "a stuck sensor": Array(100).fill([1, 2, 3]),
    "a board at rest": noisy(Array(200).fill([1, 2, 3]), 0.5),
    "an exact circle": circle(35),
    "a board turned only flat": noisy(circle(35), 0.3),
    "a board turned flat on both faces": noisy([...circle(35), ...circle(-35)], 0.3),
    "a small cap": noisy(spiral(400, 50, 16).slice(0, 80), 0.3),
    "a band about a slanted axis": noisy(
      spiral(400, 50, 12)
        .slice(40, 120)
        .map((point) => rotate(point, [0.68, -0.68, 0])),
      1,
    ),
    "a magnet that moved": [...spiral(100, 50), ...shifted(spiral(100, 50), [30, 0, 0])],
  };
  for (const [title, readings] of Object.entries(useless)) {
    checkOnXs(`${title}: no calibration`, "calibrateFrom", [readings], (got) =>
      expect(got).toEqual({ ok: false, offset: [0, 0, 0], correction: IDENTITY, radius: 0 }),
    );
  }
}

function checkHeading(check: Check) {
  const waving = spiral(100, 50, 5);
  const readings = [
    ...noisy(Array(1000).fill(FIELD), 0.5),
    ...shifted(waving, [200, 0, 0]),
    ...Array(5).fill(waving).flat(),
    seenFrom(FIELD, 0, 0, 70),
  ];
  checkOnXs(
    "the compass gets over a long rest and a passing magnet",
    "lastHeading",
    [readings, UP],
    (got) => expectWithin([got.heading], [70], 1e-8),
  );
  for (const [roll, pitch, heading] of [
    [0, 0, 1],
    [0, 0, 90],
    [30, -40, 181],
    [180, 80, 359],
  ]) {
    const readings = [
      seenFrom(FIELD, roll, pitch, heading),
      seenFrom([0, 0, 8192], roll, pitch, heading),
    ];
    check(
      `heading ${heading}° at roll ${roll}° and pitch ${pitch}°`,
      "headingOf",
      readings,
      (got) => expectWithin([got], [heading], 1e-10),
    );
  }
  check(
    "gravity along y has a heading",
    "headingOf",
    [
      [0, -43, 25],
      [0, 1, 0],
    ],
    (got) => expectWithin([got], [270], 1e-12),
  );
  const without = {
    "gravity along x": [FIELD, [1, 0, 0]],
    "free fall": [FIELD, STILL],
    "no field": [STILL, UP],
    "a vertical field": [[0, 0, -60], UP],
    "a reading of NaN": [[NaN, 0, 0], UP],
  };
  for (const [title, readings] of Object.entries(without)) {
    check(`${title} has no heading`, "headingOf", readings, (got) => expect(got).toBeUndefined());
  }
}

function checkThermometers(check: Check) {
  const readings = [
    [27445, 0],
    [10000, 25],
    [4160, 50],
  ];
  const ratios = (curve: number[], expected: number[]) =>
    curve.map((each, index) => each / expected[index]);
  check(
    "three readings give the known Steinhart-Hart coefficients",
    "fitted",
    [readings],
    ({ curve }) =>
      expectWithin(ratios(curve, [8.402251e-4, 2.596348e-4, 1.56744e-7]), [1, 1, 1], 4e-7),
  );
  const [a, b, c] = [1.129148e-3, 2.34125e-4, 8.76741e-8];
  const many = [500, 2000, 5000, 10000, 30000, 1e5].map((ohms) => [
    ohms,
    1 / (a + b * Math.log(ohms) + c * Math.log(ohms) ** 3) - 273.15,
  ]);
  check("six readings give their curve", "fitted", [many], ({ curve }) =>
    expectWithin(ratios(curve, [a, b, c]), [1, 1, 1], 1e-10),
  );
  for (const [code, third] of [
    ["singular", [10000, 26]],
    ["not-finite", [0, 50]],
    ["not-finite", [-5, 50]],
    ["not-finite", [4160, -300]],
  ]) {
    check(
      `a third reading of ${third} is ${code}`,
      "fitted",
      [[...readings.slice(0, 2), third]],
      (got) => expect(got.code).toBe(code),
    );
  }
  for (const [ohms, celsius] of readings) {
    check(
      `the divider at ${ohms} Ω reads ${celsius} °C`,
      "temperatureOf",
      [ohms / (ohms + 10000)],
      (got) => expectWithin([got], [celsius], 1e-9),
    );
  }
  for (const share of [0, 1, NaN]) {
    check(`the divider at ${share} gives no temperature`, "temperatureOf", [share], (got) =>
      expect(got).toBeUndefined(),
    );
  }
  // NIST's table has 12.209 mV at 300 °C and 1.000 mV at 25 °C.
  check("the cold junction is allowed for", "tipCelsius", [11.209 * 128, 25], (got) =>
    expectWithin([got], [300], 0.06),
  );
  for (const counts of [32767, -32768, NaN]) {
    check(`a thermocouple at ${counts} counts is out of range`, "tipCelsius", [counts, 25], (got) =>
      expect(got).toBeUndefined(),
    );
  }
}

/** The world's x and z axes, as a board with this attitude sees them. */
function axesOf([w, x, y, z]: number[]): number[][] {
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
  ];
}

/** The readings of a board that starts flat and turns at `ratesAt(time)`, and its last axes. */
function tumble(
  steps: number,
  seconds: number,
  ratesAt: (time: number) => number[],
  bias: number[],
) {
  let axes = [[1, 0, 0], UP];
  const gyroscope = [];
  const accelerometer = [];
  for (let step = 0; step < steps; step++) {
    const rates = ratesAt(step * seconds);
    axes = axes.map((axis) =>
      rotate(
        axis,
        rates.map((rate) => -rate * seconds),
      ),
    );
    gyroscope.push(rates);
    accelerometer.push(axes[1]);
  }
  return { gyroscope: shifted(gyroscope, bias), accelerometer, axes };
}

function checkOrientation(check: Check) {
  const isUp = (up: number[], tolerance: number) => (got) =>
    expectWithin(axesOf(got.attitude)[1], up, tolerance);
  for (const up of [UP, [0, 1, 0], [-1, 0, 0], [0, 0, -1], [0.6, 0, -0.8]]) {
    check(
      `the first reading finds that ${up} is up`,
      "follow",
      [[[STILL, up]], 0.1],
      isUp(up, 1e-9),
    );
  }
  const short = tumble(6, 0.1, () => [1, -2, 1.5], STILL);
  check(
    "a steady turn is followed",
    "follow",
    [
      [[STILL, UP], ...short.gyroscope.map((rates, step) => [rates, short.accelerometer[step]])],
      0.1,
    ],
    (got) => expectWithin(axesOf(got.attitude).flat(), short.axes.flat(), 1e-4),
  );
  const faults = [
    [STILL, STILL],
    [[NaN, 0, 0], UP],
    [STILL, [0, Infinity, 0]],
    [STILL, [0, 1, 0]],
  ];
  check("free fall at the start, NaN and infinity are survived", "follow", [faults, 0.1], (got) => {
    expect(got.failures).toEqual(["not-finite", "not-finite"]);
    isUp([0, 1, 0], 1e-9)(got);
  });

  const bias = [2 * DEGREE, -3 * DEGREE, 1 * DEGREE];
  const { gyroscope, accelerometer, axes } = tumble(
    1500,
    0.04,
    (time) => [Math.sin(time), 1.5 * Math.cos(0.7 * time), Math.sin(0.3 * time)],
    bias,
  );
  const measured = noisy(accelerometer, 0.02);
  checkOnXs(
    "a minute of noisy tumbling gives tilt, yaw and bias",
    "follow",
    [noisy(gyroscope, 0.3 * DEGREE).map((rates, step) => [rates, measured[step]]), 0.04],
    (got) => {
      isUp(axes[1], 0.5 * DEGREE)(got);
      expectWithin(axesOf(got.attitude)[0], axes[0], 3 * DEGREE);
      expectWithin(got.bias, bias, 0.05 * DEGREE);
    },
  );
  const resting = noisy(Array(3000).fill(UP), 0.035).map((reading) => [bias, reading]);
  checkOnXs(
    "two minutes at rest on a shaky table give all the bias",
    "follow",
    [resting, 0.04],
    (got) => {
      isUp(UP, 1 * DEGREE)(got);
      expectWithin(axesOf(got.attitude)[0], [1, 0, 0], 3 * DEGREE);
      expectWithin(got.bias, bias, 0.05 * DEGREE);
    },
  );
  checkOnXs(
    "a push of 0.5 g for a second is not taken for a tilt",
    "follow",
    [
      [
        [STILL, UP, 250],
        [STILL, [0.5, 0, 1], 25],
      ],
      0.04,
    ],
    isUp(UP, 0.5 * DEGREE),
  );
}

function checkArm(check: Check) {
  const isSolution = (start: number[], x: number, y: number) => (got) => {
    const [shoulder, elbow] = armAngles(x, y);
    const nearest = shoulder + 2 * Math.PI * Math.round((got.angles[0] - shoulder) / (2 * Math.PI));
    expect(got.isReached).toBe(true);
    expectWithin(got.hand, [x, y], 1e-3);
    expectWithin(got.angles, [nearest, elbow], 1e-5);
    expectWithin([got.angles[0]], [start[0]], Math.PI + 1e-9);
  };
  const reaches = (each: Check, title: string, start: number[], x: number, y: number) =>
    each(`the arm reaches ${title}`, "reachFrom", [start, x, y], isSolution(start, x, y));
  reaches(check, "an ordinary target", [0, 1], 120, 100);
  reaches(check, "along itself when straight", [0, 0], 150, 0);
  reaches(check, "behind itself when folded", [0, Math.PI], -150, 0);
  for (const start of [
    [0, 0],
    [0, Math.PI],
    [20, -1],
  ]) {
    for (const distance of [20.002, 21, 120, 219, 219.998]) {
      for (const bearing of [0, 90, 180, 250]) {
        const [x, y] = rotate([distance, 0, 0], [0, 0, bearing * DEGREE]);
        reaches(checkOnXs, `${distance} mm at ${bearing}° from ${start}`, start, x, y);
      }
    }
  }
  for (const [x, y, isReached, nearest] of [
    [0, 220, true, [0, 220]],
    [12, -16, true, [12, -16]],
    [-300, 400, false, [-132, 176]],
    [3, 4, false, [12, 16]],
    [0, 0, false, [20, 0]],
  ] as const) {
    check(`for (${x}, ${y}) the hand goes to (${nearest})`, "reachFrom", [[1, 1], x, y], (got) => {
      expect(got.isReached).toBe(isReached);
      expectWithin(got.hand, [...nearest], 1e-9);
    });
  }
  check("for NaN the arm stays", "reachFrom", [[1, 2], NaN, 0], (got) =>
    expect(got).toMatchObject({ isReached: false, angles: [1, 2] }),
  );
}

conformance(DEVICE, (check) => {
  for (const declare of [
    checkCalibration,
    checkHeading,
    checkThermometers,
    checkOrientation,
    checkArm,
  ])
    declare(check);
});

describe("long runs on xs", () => {
  let outcomes;
  beforeAll(async () => {
    outcomes = await callEach(
      DEVICE,
      long.map(([, name, args]) => [name, args]),
      { timeout: 280 },
    );
  });
  long.forEach(([title, , , verify], index) => {
    test(title, () => {
      expect(outcomes[index].failure).toBeUndefined();
      const entries = Object.entries(outcomes[index].value);
      verify(
        Object.fromEntries(
          entries.map(([key, value]) => [
            key,
            ArrayBuffer.isView(value) ? Array.from(value as any) : value,
          ]),
        ),
        "xs",
      );
    });
  });
});
