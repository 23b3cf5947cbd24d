/** NIST's ITS-90 inverse polynomial for a type K thermocouple, 0 to 500 °C. Constant term first. */
export const TYPE_K: number[] = [
  0, 25.08355, 0.07860106, -0.2503131, 0.0831527, -0.01228034, 0.0009804036, -0.0000441303,
  0.000001057734, -1.052755e-8,
];
