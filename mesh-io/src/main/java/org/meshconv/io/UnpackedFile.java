package org.meshconv.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.meshconv.model.BadInputException;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.MeshException;

/** A regular file with an input's bytes: the input itself, or a temporary copy of a gzipped one. */
public final class UnpackedFile implements AutoCloseable {
  private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B};

  private final Path name;
  private final Path path;

  /** Work on the file that may fail. */
  @FunctionalInterface
  public interface Work<T> {
    T run() throws IOException;
  }

  private UnpackedFile(Path name, Path path) {
    this.name = name;
    this.path = path;
  }

  /**
   * Checks that the input exists and has content, and unpacks it if need be.
   *
   * @throws FileAccessException if it is no regular file that can be read
   * @throws BadInputException if it is empty, or its gzip stream is faulty
   */
  public static UnpackedFile of(Path input) {
    UnpackedFile same = new UnpackedFile(input, input);
    return same.guarded(
        () -> {
          if (Files.exists(input) && !Files.isRegularFile(input)) {
            throw new FileAccessException(
                Files.isDirectory(input)
                    ? "is a folder, not a file"
                    : "is no regular file; meshconv cannot read from a pipe or a device");
          }
          byte[] head;
          try (InputStream in = Files.newInputStream(input)) {
            head = in.readNBytes(GZIP_MAGIC.length);
          }
          if (head.length == 0) {
            throw new BadInputException("is empty");
          }
          return Arrays.equals(head, GZIP_MAGIC) ? new UnpackedFile(input, unpack(input)) : same;
        });
  }

  /** Returns the file itself, or a temporary copy in UTF-8 if it is text in UTF-16 or UTF-32. */
  public static UnpackedFile narrowed(Path text) throws IOException {
    Charset wide;
    try (InputStream in = Files.newInputStream(text)) {
      wide = TextFiles.wideEncoding(in.readNBytes(4));
    }
    if (wide == null) {
      return new UnpackedFile(text, text);
    }
    UnpackedFile copy = new UnpackedFile(text, temporary());
    try (Reader in = new InputStreamReader(Files.newInputStream(text), wide);
        Writer out =
            new OutputStreamWriter(Files.newOutputStream(copy.path), StandardCharsets.UTF_8)) {
      in.transferTo(out);
    } catch (IOException e) {
      copy.close();
      throw e;
    }
    return copy;
  }

  private static Path temporary() throws IOException {
    Path copy = Files.createTempFile("meshconv-", ".input");
    copy.toFile().deleteOnExit();
    return copy;
  }

  private static Path unpack(Path input) throws IOException {
    Path copy = temporary();
    boolean whole = false;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(input), 1 << 16);
        OutputStream out = Files.newOutputStream(copy)) {
      if (in.transferTo(out) == 0) {
        throw new BadInputException("is empty once unpacked");
      }
      whole = true;
      return copy;
    } catch (EOFException e) {
      throw new BadInputException("is truncated: its gzip stream ends early; copy it again", e);
    } catch (ZipException e) {
      throw new BadInputException("its gzip stream is damaged (" + e.getMessage() + ")", e);
    } catch (IOException e) {
      throw new FileAccessException(
          "unpacking it into "
              + copy.getParent()
              + " failed ("
              + e.getMessage()
              + "); make room there, or set TMPDIR",
          e);
    } finally {
      if (!whole) {
        Files.deleteIfExists(copy);
      }
    }
  }

  /** Returns the input as the user named it. */
  public Path name() {
    return name;
  }

  /** Returns where the bytes are. */
  public Path path() {
    return path;
  }

  /** Returns whether {@link #path()} is a temporary copy, which {@link #close()} deletes. */
  public boolean isUnpacked() {
    return !path.equals(name);
  }

  /** Runs work on the file, and makes any refusal name the input as the user wrote it. */
  public <T> T guarded(Work<T> work) {
    try {
      return work.run();
    } catch (MeshException e) {
      throw e.in(name);
    } catch (IOException e) {
      throw MeshException.of(name, e);
    }
  }

  @Override
  public void close() {
    try {
      if (isUnpacked()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      // It is deleted once more when the JVM ends.
    }
  }
}
