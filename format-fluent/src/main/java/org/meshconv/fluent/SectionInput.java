package org.meshconv.fluent;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;

/**
 * The sections of a file: (INDEX (HEADER) (BODY)). Whole numbers are hexadecimal. From the index
 * 2000 on the body is binary, with reals of single precision, and from 3000 on of double precision.
 */
final class SectionInput {
  private static final int SINGLE = 2000;
  private static final int DOUBLE = 3000;
  private static final int FORMS = 1000;
  private static final String END_MARK = "End of Binary Section";
  private static final int MOST_HEADER_NUMBERS = 16;

  final TextInput in;
  private int index;

  private final Context context;

  /** The numbers of a text body are read ahead, and these places are still to be taken. */
  private double[] ahead = new double[0];

  private int next;
  private int filled;

  SectionInput(TextInput in, Context context) {
    this.context = context;
    this.in = in;
  }

  /** Starts the next section, and returns its index without the form, or -1 at the file's end. */
  int begin() throws IOException {
    // Some exporters close one bracket too many, and old ones pad the file.
    while (in.peek() == ')') {
      in.nextByte();
    }
    if (in.peek() == TextInput.END) {
      return -1;
    }
    in.expect('(');
    index =
        in.peek() >= '0' && in.peek() <= '9'
            ? in.whole(0, Integer.MAX_VALUE, "a section's index")
            : 0;
    return isBinary() && index < DOUBLE + FORMS ? index % FORMS : index;
  }

  private boolean isBinary() {
    return index >= SINGLE;
  }

  /** Takes a header of at least so many numbers. */
  int[] header(int least) throws IOException {
    in.expect('(');
    int[] numbers = new int[MOST_HEADER_NUMBERS];
    int count = 0;
    while (count < numbers.length && in.peek() != ')') {
      numbers[count++] = hexadecimal();
    }
    in.expect(')');
    if (count < least) {
      throw in.fault(
          "the header of section " + index + " has " + count + " numbers, and needs " + least);
    }
    return Arrays.copyOf(numbers, count);
  }

  /** Returns the size of a header's range, if the file has room for so many numbers for each. */
  int count(int first, int last, int numbersEach, String what) {
    if (first < 1) {
      throw in.fault("the " + what + " count from 1, and these begin at " + first);
    }
    return in.checkedCount(last + 1L - first, 2 * numbersEach, what);
  }

  /** Returns a count of whole numbers within the body, if the file has room for them. */
  int checkedCount(int count, String what) {
    return count <= filled - next
        ? count
        : filled - next + in.checkedCount(count - (filled - next), 2, what);
  }

  /** Starts the body, and returns whether there is one. */
  boolean beginBody() throws IOException {
    return in.accept('(');
  }

  private int hexadecimal() throws IOException {
    long value = in.hexadecimal();
    if (value > Integer.MAX_VALUE) {
      throw in.fault("the number " + Long.toHexString(value) + " is too large");
    }
    return (int) value;
  }

  /** Takes a whole number of the body. */
  int whole() throws IOException {
    return next < filled ? (int) ahead[next++] : nextWhole();
  }

  /** Adds up to so many of the faces that have been read ahead, and returns how many. */
  int takeFaces(FaceTable faces, int nodesEach, int most) {
    int before = faces.count();
    next = faces.addAll(ahead, next, filled, nodesEach, most);
    return faces.count() - before;
  }

  private int nextWhole() throws IOException {
    if (!isBinary()) {
      double number = readAhead(true);
      if (number > Integer.MAX_VALUE) {
        throw in.fault("the number " + Long.toHexString((long) number) + " is too large");
      }
      return (int) number;
    }
    int value = in.bytes(Integer.BYTES, ByteOrder.LITTLE_ENDIAN).getInt();
    if (value < 0) {
      throw in.fault("the number " + value + " is negative");
    }
    return value;
  }

  /** Reads more numbers, and takes the first. Only that one can be too large for an int. */
  private double readAhead(boolean hexadecimal) throws IOException {
    DoubleBuffer numbers = in.numbers(hexadecimal, context);
    ahead = numbers.array();
    filled = numbers.limit();
    next = 1;
    return ahead[0];
  }

  /** Takes a real number of the body. */
  double real() throws IOException {
    if (!isBinary()) {
      return next < filled ? ahead[next++] : readAhead(false);
    }
    return index < DOUBLE
        ? in.bytes(Float.BYTES, ByteOrder.LITTLE_ENDIAN).getFloat()
        : in.bytes(Double.BYTES, ByteOrder.LITTLE_ENDIAN).getDouble();
  }

  /** Ends a section whose body has been read. */
  void endBody() throws IOException {
    if (next < filled) {
      throw in.fault("section " + index + " has more numbers than its header announces");
    }
    in.expect(')');
    skipRest();
  }

  /** Passes all up to the section's closing bracket. */
  void skipRest() throws IOException {
    if (isBinary() && in.peek() != ')') {
      skipToEndMark();
    }
    // A comment without quotes may hold any single one.
    boolean isComment = index <= 1;
    boolean hasStrings = !isComment || in.peek() == '"';
    for (int depth = 1; depth > 0; ) {
      int letter = requiredByte();
      if (letter == '"' && hasStrings) {
        skipString(!isComment);
      } else if (letter == '\\' && !isComment) {
        requiredByte();
      } else if (letter == '(' || letter == ')') {
        depth += letter == '(' ? 1 : -1;
      }
    }
  }

  private void skipString(boolean hasEscapes) throws IOException {
    for (int letter = requiredByte(); letter != '"'; letter = requiredByte()) {
      if (letter == '\\' && hasEscapes) {
        requiredByte();
      }
    }
  }

  private void skipToEndMark() throws IOException {
    for (int matched = 0; matched < END_MARK.length(); ) {
      int letter = requiredByte();
      if (letter == END_MARK.charAt(matched)) {
        matched++;
      } else {
        matched = letter == END_MARK.charAt(0) ? 1 : 0;
      }
    }
  }

  private int requiredByte() throws IOException {
    int letter = in.nextByte();
    if (letter == TextInput.END) {
      throw in.expected("the end of section " + index);
    }
    return letter;
  }
}
