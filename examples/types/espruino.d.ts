// What the firmware has and @types/espruino lacks.
declare function setInterval(callback: () => void, milliseconds: number): number;

declare namespace Puck {
  interface Axes {
    x: number;
    y: number;
    z: number;
  }
  interface Motion {
    acc: Axes;
    gyro: Axes;
  }
  function accel(): Motion;
  function accelOn(hertz?: number): void;
  function magOn(hertz?: number): void;
  function on(event: "accel", listener: (reading: Motion) => void): void;
  function on(event: "mag", listener: (reading: Axes) => void): void;
}
