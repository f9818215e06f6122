package org.meshconv.vtk.read;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The part of a file that is XML. Appended data is none, and a parser must not look ahead into it.
 *
 * @param file the file
 * @param appended where that data begins, behind its underscore, or -1
 */
record XmlPart(Path file, long appended) {
  private static final String TAG = "<AppendedData";
  private static final int HEAD_BYTES = 256;

  static XmlPart of(Path file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long position = 0;
    // So many letters of the tag have been seen; one more for its closing bracket.
    int matched = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count > 0; position += count, count = in.read(buffer)) {
        for (int at = 0; at < count; at++) {
          if (matched < TAG.length()) {
            matched = buffer[at] == TAG.charAt(matched) ? matched + 1 : 0;
          } else if (matched == TAG.length() && buffer[at] == '>') {
            matched++;
          } else if (matched > TAG.length() && buffer[at] == '_') {
            return new XmlPart(file, position + at + 1);
          }
        }
      }
    }
    return new XmlPart(file, -1);
  }

  /**
   * Returns the text from its first bracket on. It is decoded here, since the parser prints its
   * faults.
   */
  Reader open() throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    Charset charset = charset(head);
    InputStream bytes;
    if (appended < 0) {
      bytes = new BufferedInputStream(Files.newInputStream(file));
    } else {
      try (InputStream in = Files.newInputStream(file)) {
        bytes =
            new ByteArrayInputStream(
                in.readNBytes((int) Math.min(appended, Integer.MAX_VALUE - 8)));
      }
    }
    Reader text = new BufferedReader(new InputStreamReader(bytes, charset));
    int letter;
    do {
      text.mark(1);
      letter = text.read();
    } while (letter >= 0 && letter != '<');
    text.reset();
    return text;
  }

  private static Charset charset(byte[] head) {
    String narrow = new String(head, StandardCharsets.ISO_8859_1);
    if (narrow.contains("<\0")) {
      return narrow.indexOf('<') % 2 == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return narrow.toUpperCase(Locale.ROOT).contains("ISO-8859-1")
        ? StandardCharsets.ISO_8859_1
        : StandardCharsets.UTF_8;
  }
}
