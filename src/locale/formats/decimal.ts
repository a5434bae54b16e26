// Arithmetic on numbers as they are written, so that 0.1 + 0.2 is 0.3.

/** A number in plain digits, with no exponent, as a server expects it. */
export function plainDecimal(value: number): string {
  // Adding zero turns -0 into 0.
  return (value + 0).toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
}

export function placesOf(value: number): number {
  return plainDecimal(value).split('.')[1]?.length ?? 0;
}

/** Rounds away what binary arithmetic leaves behind, as in 0.30000000000000004, and nothing else. */
export function withoutDust(value: number): number {
  const near = Number(value.toPrecision(15));
  return !Number.isInteger(value) && near === Number(value.toPrecision(10)) ? near : value;
}

/** Runs `work` on the numbers as whole multiples of their smallest decimal place. */
function exactly(values: number[], work: (...whole: bigint[]) => bigint): number {
  const places = Math.max(...values.map(placesOf));
  const whole = values.map((value) => {
    const [integer, fraction = ''] = plainDecimal(value).split('.');
    return BigInt(`${integer}${fraction.padEnd(places, '0')}`);
  });
  return Number(`${work(...whole)}e-${places}`);
}

export function addSteps(value: number, step: number, count: number): number {
  return exactly([value, step], (from, by) => from + by * BigInt(count));
}

/** The nearest value at or below `value` that is a whole number of steps from `base`. */
export function floorToStep(value: number, step: number, base: number): number {
  return exactly([value, step, base], (at, by, from) => at - ((((at - from) % by) + by) % by));
}
