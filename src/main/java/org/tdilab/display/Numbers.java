package org.tdilab.display;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a reader wants them: a few significant digits, and 1e-42 without its zeros. */
final class Numbers {
  private Numbers() {}

  /** Rounds to so many digits, but leaves alone whole numbers and those typed with one more. */
  static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e8) {
      return Long.toString((long) value);
    }
    BigDecimal typed = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
    BigDecimal number =
        typed.precision() <= digits + 1 ? typed : new BigDecimal(value, new MathContext(digits));
    int power = number.precision() - number.scale() - 1;
    if (power >= -3 && power < Math.max(5, digits)) {
      return number.toPlainString();
    }
    return number.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
  }
}
