/** A function that a term applies to one of its variables: `sin`, `exp` and so on. */
export interface FunctionFactor {
  readonly name: string;
  readonly value: (x: number) => number;
  readonly slope: (x: number) => number;
}

/** What a term does with one variable: a whole power, written `pow(n)`, or a function. */
export type Factor = number | FunctionFactor;

/**
 * A coefficient, then one factor for each variable: `[2.5, pow(2), sin]` is 2.5·x²·sin y. A list in
 * a factor's place is their product: `[1, [pow(1), sin]]` is x·sin x.
 */
export type Term = readonly (Factor | readonly Factor[])[];

/** A polynomial in several variables: the sum of its terms. */
export type Terms = readonly Term[];

/** Terms that a call may write, made by `createTerms`. Those not in use have the coefficient 0. */
export type TermBuffer = [number, ...Factor[][]][];
