package org.meshconv.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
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

/**
 * A regular file with an input's bytes: the input itself, or a temporary copy of a pipe or of a
 * gzipped file.
 */
public final class UnpackedFile implements AutoCloseable {
  private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B};

  /** The bits of a Unix file mode that hold the type, and their value for a pipe. */
  private static final int TYPE_BITS = 0xF000;

  private static final int PIPE_TYPE = 0x1000;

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
   * Checks that the input exists and has content, and copies or unpacks it if need be.
   *
   * @throws FileAccessException if it is neither a pipe nor a regular file that can be read
   * @throws BadInputException if it is empty, or its gzip stream is faulty
   */
  public static UnpackedFile of(Path input) {
    UnpackedFile same = asItIs(input);
    return same.guarded(
        () -> {
          boolean isRegular = Files.isRegularFile(input);
          if (Files.exists(input) && !isRegular && !isPipe(input)) {
            throw new FileAccessException(
                Files.isDirectory(input)
                    ? "is a folder, not a file"
                    : "is a device, not a file or a pipe");
          }
          try (PushbackInputStream in =
              new PushbackInputStream(Files.newInputStream(input), GZIP_MAGIC.length)) {
            byte[] head = in.readNBytes(GZIP_MAGIC.length);
            if (head.length == 0) {
              throw new BadInputException("is empty");
            }
            in.unread(head);
            boolean isGzipped = Arrays.equals(head, GZIP_MAGIC);
            return isRegular && !isGzipped
                ? same
                : new UnpackedFile(input, isRegular ? copy(in, true) : drained(in, isGzipped));
          }
        });
  }

  /** Empties a pipe into a file first, since unpacking takes a pause in a stream for its end. */
  private static Path drained(InputStream pipe, boolean isGzipped) throws IOException {
    Path raw = copy(pipe, false);
    if (!isGzipped) {
      return raw;
    }
    try (InputStream in = Files.newInputStream(raw)) {
      return copy(in, true);
    } finally {
      Files.deleteIfExists(raw);
    }
  }

  /** Returns an input that needs no unpacking, such as a folder. */
  public static UnpackedFile asItIs(Path input) {
    return new UnpackedFile(input, input);
  }

  private static boolean isPipe(Path input) throws IOException {
    return input.getFileSystem().supportedFileAttributeViews().contains("unix")
        && Files.getAttribute(input, "unix:mode") instanceof Integer mode
        && (mode & TYPE_BITS) == PIPE_TYPE;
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

  private static Path copy(InputStream source, boolean isGzipped) throws IOException {
    Path copy = temporary();
    boolean whole = false;
    try (InputStream in = isGzipped ? new GZIPInputStream(source, 1 << 16) : source;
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
          (isGzipped ? "unpacking" : "copying")
              + " it into "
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
      throw Interrupts.explained(e.in(name));
    } catch (IOException e) {
      throw Interrupts.explained(MeshException.of(name, e));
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
