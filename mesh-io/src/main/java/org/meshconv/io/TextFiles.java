package org.meshconv.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Text as people's programs save it: with a byte-order mark, in UTF-16, or in a Windows code page.
 */
public final class TextFiles {
  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final byte[] LITTLE_ENDIAN_MARK = {(byte) 0xFF, (byte) 0xFE};
  private static final byte[] BIG_ENDIAN_MARK = {(byte) 0xFE, (byte) 0xFF};

  private TextFiles() {}

  /**
   * Returns the encoding that a file's first bytes reveal if it is UTF-16 or UTF-32, else null.
   * Without a byte-order mark, the zero bytes of two ASCII letters tell; other letters are missed.
   */
  public static @Nullable Charset wideEncoding(byte[] head) {
    if (head.length < 4) {
      return null;
    }
    boolean little =
        startsWith(head, LITTLE_ENDIAN_MARK) || (head[0] > 0 && head[1] == 0 && head[3] == 0);
    if (little) {
      return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    } else if (head[0] == 0 && head[1] == 0 && head[3] != 0) {
      return Charset.forName("UTF-32BE");
    }
    return startsWith(head, BIG_ENDIAN_MARK) || (head[0] == 0 && head[1] > 0 && head[2] == 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }

  /** Returns up to so many of a file's first bytes as text, without a byte-order mark. */
  public static String head(Path file, int most) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(most);
      Charset wide = wideEncoding(bytes);
      int mark = startsWith(bytes, UTF_8_MARK) ? UTF_8_MARK.length : 0;
      String text =
          wide != null
              ? new String(bytes, wide)
              : TextEncoding.decode(bytes, mark, bytes.length - mark);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
