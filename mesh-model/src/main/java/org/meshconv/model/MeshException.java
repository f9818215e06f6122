package org.meshconv.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mesh or a file was refused. The message names the file, the place and the cause. */
public final class MeshException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean namesFile;

  /** Makes an exception whose message names the place and the cause. */
  public MeshException(String message) {
    this(message, null, false);
  }

  /** Makes an exception that keeps the underlying one for debugging. */
  public MeshException(String message, Throwable cause) {
    this(message, cause, false);
  }

  private MeshException(String message, @Nullable Throwable cause, boolean namesFile) {
    super(message, cause);
    this.namesFile = namesFile;
  }

  /** Returns this error with a file's name in front, unless it already names a file. */
  public MeshException in(Path file) {
    return namesFile ? this : new MeshException(file + ": " + getMessage(), this, true);
  }

  /** Returns this error with a place in front, unless it already names a file. */
  public MeshException at(String place) {
    return namesFile ? this : new MeshException(place + ": " + getMessage(), this, false);
  }

  /** Returns the error for a failure of the operating system on a file. */
  public static MeshException of(Path file, IOException failure) {
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new MeshException(Objects.requireNonNullElse(reason, "input or output failed"), failure)
        .in(file);
  }
}
