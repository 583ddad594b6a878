const [SPACE, PLUS, MINUS, POINT, ZERO, E] = [32, 43, 45, 46, 48, 69];
/** These are exact as doubles, so one product or quotient with them is correctly rounded. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * The numbers on a line, such as `12  -1.500000E-01  0.0`, or undefined where it holds anything else.
 * It reads the bytes themselves, because making strings of them took half the time of a large check.
 */
export function numbersIn(bytes: Uint8Array, start: number, stop: number): number[] | undefined {
  const numbers: number[] = [];
  let at = start;
  const peek = (): number => (at < stop ? (bytes[at] ?? SPACE) : SPACE);
  const sign = (): number => (peek() === MINUS ? (at++, -1) : peek() === PLUS ? (at++, 1) : 1);
  const digits = (before: number): number => {
    let value = before;
    for (let digit = peek() - ZERO; digit >= 0 && digit <= 9; at++, digit = peek() - ZERO)
      value = 10 * value + digit;
    return value;
  };

  for (;;) {
    while (at < stop && peek() <= SPACE) at++;
    if (at >= stop) return numbers;
    const [direction, first] = [sign(), at];
    let [mantissa, power] = [digits(0), 0];
    if (at === first) return undefined;
    if (peek() === POINT) {
      const point = ++at;
      mantissa = digits(mantissa);
      power = point - at;
    }
    if (peek() > SPACE) {
      // Fortran drops the E from an exponent of three digits.
      const length = peek() === E ? (at++, 2) : 3;
      if (peek() !== PLUS && peek() !== MINUS) return undefined;
      const end = at + 1 + length;
      power += sign() * digits(0);
      if (at !== end || peek() > SPACE) return undefined;
    }
    const scale = POWERS[Math.abs(power)] ?? 10 ** Math.abs(power);
    const value = direction * (power < 0 ? mantissa / scale : mantissa * scale);
    if (!Number.isFinite(value)) return undefined;
    numbers.push(value);
  }
}
