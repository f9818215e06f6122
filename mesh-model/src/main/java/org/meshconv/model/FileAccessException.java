package org.meshconv.model;

/** The operating system could not read or write a file. The mesh is not at fault. */
public final class FileAccessException extends MeshException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message names the place and the cause. */
  public FileAccessException(String message) {
    super(message);
  }

  /** Makes an exception that keeps the underlying one for debugging. */
  public FileAccessException(String message, Throwable cause) {
    super(message, cause);
  }

  private FileAccessException(Content content) {
    super(content);
  }

  @Override
  MeshException saying(Content content) {
    return new FileAccessException(content);
  }
}
