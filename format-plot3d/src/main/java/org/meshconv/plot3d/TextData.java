package org.meshconv.plot3d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.meshconv.model.BadInputException;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;

/** A file of Fortran's list output: line ends mean nothing, and commas and repeats may occur. */
final class TextData implements GridData {
  /** So many numbers for each one that is written can come from repeats, in all. */
  private static final int MOST_EXPANSION = 1000;

  private static final int NUMBERS_PER_STEP = 1 << 18;

  private final double[] numbers;
  private final int count;

  private TextData(double[] numbers, int count) {
    this.numbers = numbers;
    this.count = count;
  }

  /** Reads all numbers. In a fixed format, only its minus sign may part one from the last. */
  static TextData read(Path file, Context context) throws IOException {
    double[] numbers = new double[1 << 10];
    int count = 0;
    int most = (int) Math.min(Integer.MAX_VALUE - 8, MOST_EXPANSION * Files.size(file));
    try (TextInput in = TextInput.open(file, ",*-")) {
      for (int step = 1; in.peek() != TextInput.END; step++) {
        double value = in.real();
        double repeats = 1;
        if (in.accept('*')) {
          repeats = value;
          value = in.real();
        }
        if (repeats < 1 || repeats != Math.rint(repeats) || count + repeats > most) {
          throw in.fault("a number is repeated " + repeats + " times");
        }
        if (count + repeats > numbers.length) {
          numbers = Arrays.copyOf(numbers, (int) Math.min(most, 1.5 * (count + repeats)));
        }
        Arrays.fill(numbers, count, count + (int) repeats, value);
        count += (int) repeats;
        in.accept(',');
        if (step % NUMBERS_PER_STEP == 0) {
          context.progress("reading", in.progress());
        }
      }
    }
    return new TextData(numbers, count);
  }

  @Override
  public boolean isBinary() {
    return false;
  }

  @Override
  public long length() {
    return count;
  }

  @Override
  public long whole(long position, Layout layout) {
    return position < count && isWhole(numbers[(int) position])
        ? (long) numbers[(int) position]
        : -1;
  }

  private static boolean isWhole(double value) {
    return value == (int) value;
  }

  @Override
  public void reals(long position, Layout layout, double[] xyz, int axis) {
    for (int node = 0; node < xyz.length / 3; node++) {
      xyz[3 * node + axis] = numbers[(int) position + node];
    }
  }

  @Override
  public int[] wholes(long position, Layout layout, int size) {
    int[] values = new int[size];
    for (int at = 0; at < size; at++) {
      if (!isWhole(numbers[(int) position + at])) {
        throw new BadInputException(
            "number "
                + (position + at + 1)
                + " stands where an iblank belongs, but is "
                + numbers[(int) position + at]);
      }
      values[at] = (int) numbers[(int) position + at];
    }
    return values;
  }

  @Override
  public void close() {
    // The file was closed when it had been read.
  }
}
