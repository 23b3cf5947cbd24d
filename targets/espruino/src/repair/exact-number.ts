/** Espruino reads a plain integer into 64 bits, on every board, and rounds it once. */
const INTEGER_LIMIT = 2 ** 63;
const LONGEST_TOKEN = 63;

/** What Espruino makes of a decimal literal: it rounds after each digit and each power of ten. */
export function readAsEspruino(literal: string): number {
  const parts = /^(\d*)(\.\d*)?(?:e([+-]?\d+))?$/i.exec(literal);
  if (literal.length > LONGEST_TOKEN) return NaN;
  if (!parts || (!parts[2] && !parts[3])) return +literal < INTEGER_LIMIT ? +literal : NaN;
  const [, whole, fraction = "", exponent = "0"] = parts;
  let value = [...whole].reduce((sum, digit) => sum * 10 + Number(digit), 0);
  let weight = 0.1;
  for (const digit of fraction.slice(1)) {
    value += weight * Number(digit);
    weight /= 10;
  }
  const steps = Math.min(Math.abs(+exponent), 1000);
  for (let step = 0; step < steps; step++) value = +exponent > 0 ? value * 10 : value / 10;
  return value;
}

const isExact = (literal: string): boolean => readAsEspruino(literal) === Number(literal);

function shortest(texts: (string | undefined)[]): string | undefined {
  return texts.reduce(
    (best, text) => (text && (!best || text.length < best.length) ? text : best),
    undefined,
  );
}

/** `value` is `digits` × 10^`exponent`. */
function decimalParts(value: number): { digits: string; exponent: number } {
  const [mantissa, power] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return { digits, exponent: Number(power) - digits.length + 1 };
}

/** The shortest single literal that Espruino reads as `value`, among those that mean it. */
function exactLiteral(value: number): string | undefined {
  const { digits, exponent } = decimalParts(value);
  const scaled = (text: string, power: number): string => (power === 0 ? text : `${text}e${power}`);
  const spellings = [String(value).replace(/^0\./, ".").replace("+", "")];
  for (let point = 0; point < digits.length; point++) {
    const mantissa = `${digits.slice(0, point)}.${digits.slice(point)}`;
    spellings.push(scaled(mantissa, exponent + digits.length - point));
  }
  for (let zeros = 0; zeros < 4; zeros++) {
    spellings.push(scaled(digits + "0".repeat(zeros), exponent - zeros));
  }
  return shortest(spellings.filter(isExact));
}

/** `left/right` or `left*right`, if both can be written and the result is `value`. */
function operation(
  value: number,
  left: number,
  sign: "/" | "*",
  right: number,
): string | undefined {
  if ((sign === "/" ? left / right : left * right) !== value) return undefined;
  const operands = [exactLiteral(left), exactLiteral(right)];
  return operands.every(Boolean) ? operands.join(sign) : undefined;
}

/** `value` is exactly `mantissa` × 2^`exponent`. */
function binaryParts(value: number): { mantissa: number; exponent: number } {
  let [mantissa, exponent] = [value, 0];
  for (; !Number.isInteger(mantissa); exponent--) mantissa *= 2;
  for (; mantissa % 2 === 0; exponent++) mantissa /= 2;
  return { mantissa, exponent };
}

/** The first convergent of the continued fraction that rounds to `value`: about 17 digits in all. */
function simplestFraction(value: number): string | undefined {
  const { mantissa, exponent } = binaryParts(value);
  let rest = BigInt(mantissa) << BigInt(Math.max(exponent, 0));
  let divisor = 1n << BigInt(Math.max(-exponent, 0));
  let [top, lastTop, bottom, lastBottom] = [1, 0, 0, 1];
  while (divisor > 0n && Math.max(top, bottom) <= Number.MAX_SAFE_INTEGER) {
    const term = Number(rest / divisor);
    [rest, divisor] = [divisor, rest % divisor];
    [top, lastTop] = [term * top + lastTop, top];
    [bottom, lastBottom] = [term * bottom + lastBottom, bottom];
    if (top / bottom === value) return operation(value, top, "/", bottom);
  }
  return undefined;
}

/** An integer times, or over, a small multiple of a power of ten. This serves any magnitude. */
function scaledInteger(value: number): string | undefined {
  const { exponent } = decimalParts(value);
  for (let multiple = 1; multiple < 1000; multiple++) {
    const divisor = Number(`${multiple}e${-exponent}`);
    const factor = Number(`${multiple}e${exponent - String(multiple).length + 1}`);
    const found = shortest([
      operation(value, Math.round(value * divisor), "/", divisor),
      operation(value, Math.round(value / factor), "*", factor),
    ]);
    if (found) return found;
  }
  return undefined;
}

/** Long, but never fails: scaling by a power of two does not round. */
function binaryChain(value: number): string {
  const { mantissa, exponent } = binaryParts(value);
  let text = String(mantissa);
  for (let left = Math.abs(exponent); left > 0; left -= 62) {
    text += (exponent < 0 ? "/" : "*") + String(1n << BigInt(Math.min(left, 62)));
  }
  return text;
}

/**
 * A short literal, product or quotient that is exactly `value` on Espruino and on every
 * other engine. `value` is positive and finite.
 */
export function exactNumber(value: number): string {
  return (
    exactLiteral(value) ??
    shortest([scaledInteger(value), simplestFraction(value)]) ??
    binaryChain(value)
  );
}
