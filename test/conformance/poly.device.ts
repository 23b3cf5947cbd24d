import * as poly from "microcalc/poly";

/** An output that is not blank, so that what is left unwritten shows. */
function dirty(length) {
  const out = new Float64Array(length);
  for (let i = 0; i < length; i++) out[i] = 7;
  return out;
}

export function values(p, xs) {
  return xs.map((x) => poly.evaluate(p, x));
}

/** Calls a function that fills one array. */
export function fill(name, length, first, second) {
  const out = dirty(length);
  return { code: poly[name](out, first, second).code, out };
}

export function divide(p, q) {
  const quotient = dirty(p.length);
  const remainder = dirty(q.length);
  return { code: poly.divide(quotient, remainder, p, q).code, quotient, remainder };
}

/** Squares p and divides by p again, in place, in typed arrays that start out alike. */
export function inPlace(p) {
  const a = new Float64Array(2 * p.length);
  const b = new Float64Array(2 * p.length);
  p.forEach((c, i) => (a[i] = b[i] = c));
  const rest = dirty(p.length);
  const codes = [
    poly.multiply(a, a, b).code,
    poly.divide(a, rest, a, b).code,
    poly.compose(a, a, b).code,
    poly.add(new Float64Array(a.buffer, 8, p.length), a, b).code,
  ];
  return { codes, a, rest };
}

export function roots(p) {
  const count = Math.max(poly.degree(p), 0);
  const re = dirty(count);
  const im = dirty(count);
  return { code: poly.roots(re, im, p, poly.createRootFinder(count)).code, re, im };
}

export function fit(x, y, degree) {
  const out = dirty(degree + 1);
  const fitter = poly.createFitter(degree);
  return { code: poly.fit(out, x, y, fitter).code, out, rss: fitter.rss };
}

export function approximate(f, lower, upper, options, xs) {
  const series = dirty(33);
  const approximator = poly.createApproximator(options);
  const code = poly.approximate(series, f, lower, upper, approximator).code;
  const at = xs.map((x) => poly.evaluateChebyshev(series, lower, upper, x));
  return { code, at, error: approximator.error };
}

export function approximateAfterThrow() {
  const series = dirty(3);
  const approximator = poly.createApproximator();
  const codes: string[] = [];
  try {
    poly.approximate(
      series,
      () => {
        codes.push(poly.approximate(series, (x) => x, 0, 1, approximator).code);
        throw "sensor";
      },
      0,
      1,
      approximator,
    );
  } catch (error) {
    codes.push(error as string);
  }
  codes.push(poly.approximate(series, (x) => x * x, 1, 3, approximator).code);
  poly.fromChebyshev(series, series, 1, 3);
  return { codes, series };
}

export function text(p) {
  return poly.format(p);
}

/** Terms from their description, in which a function is its name. */
function termsOf(description) {
  const factorOf = (each) => (typeof each === "string" ? poly[each] : poly.pow(each));
  return description.map((term) => term.map((each, i) => (i === 0 ? each : factorOf(each))));
}

export function terms(description, point) {
  const gradient = dirty(point.length);
  const code = poly.gradientOfTerms(gradient, termsOf(description), point).code;
  return { value: poly.evaluateTerms(termsOf(description), point), code, gradient };
}

export function combine(name, p, q, point) {
  const out = poly.createTerms(6, point.length);
  const code = poly[name](out, termsOf(p), termsOf(q)).code;
  return { code, text: poly.formatTerms(out), value: poly.evaluateTerms(out, point) };
}
