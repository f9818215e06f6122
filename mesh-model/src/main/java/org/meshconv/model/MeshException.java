package org.meshconv.model;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mesh or a file was refused. The message names the file, the place and the cause.
 *
 * <p>meshconv throws only the subclasses, which say what a caller can do about it. A plug-in may
 * throw this class itself.
 */
public sealed class MeshException extends RuntimeException
    permits BadInputException,
        FileAccessException,
        LossRefusedException,
        MemoryException,
        TargetLimitException {
  private static final long serialVersionUID = 1;

  /**
   * An option that bears on a refusal.
   *
   * @param option the option's name, as in {@code Option.name()}
   * @param value the value to give it, or what that looks like; empty for a flag
   */
  public record Hint(String option, String value) implements Serializable {}

  /** All that an exception says. */
  record Content(
      String message, @Nullable Throwable cause, boolean namesFile, @Nullable Hint hint) {
    Content(String message, @Nullable Throwable cause) {
      this(message, cause, false, null);
    }
  }

  private final boolean namesFile;
  private final @Nullable Hint hint;

  /** Makes an exception whose message names the place and the cause. */
  public MeshException(String message) {
    this(new Content(message, null));
  }

  /** Makes an exception that keeps the underlying one for debugging. */
  public MeshException(String message, Throwable cause) {
    this(new Content(message, cause));
  }

  MeshException(Content content) {
    super(content.message, content.cause);
    namesFile = content.namesFile;
    hint = content.hint;
  }

  /** Returns an exception of this class that says something else. */
  MeshException saying(Content content) {
    return new MeshException(content);
  }

  /** Returns this error with a file's name in front, unless it already names a file. */
  public MeshException in(Path file) {
    return namesFile ? this : saying(new Content(file + ": " + getMessage(), this, true, hint));
  }

  /** Returns this error with a place in front, unless it already names a file. */
  public MeshException at(String place) {
    return namesFile ? this : saying(new Content(place + ": " + getMessage(), this, false, hint));
  }

  /** Returns this error with an option that bears on it. The command line spells that as a flag. */
  public MeshException withHint(String option, String value) {
    String message = String.valueOf(getMessage());
    return saying(new Content(message, getCause(), namesFile, new Hint(option, value)));
  }

  /** Returns the option that bears on this error, if there is one. */
  public Optional<Hint> hint() {
    return Optional.ofNullable(hint);
  }

  /** Returns the {@link FileAccessException} for a failure of the operating system on a file. */
  public static MeshException of(Path file, IOException failure) {
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new FileAccessException(
            Objects.requireNonNullElse(reason, "input or output failed"), failure)
        .in(file);
  }
}
