package org.meshconv.model;

/** A file, a mesh or a request is faulty, or is of a kind that meshconv does not read. */
public final class BadInputException extends MeshException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message names the place and the cause. */
  public BadInputException(String message) {
    super(message);
  }

  /** Makes an exception that keeps the underlying one for debugging. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  private BadInputException(Content content) {
    super(content);
  }

  @Override
  MeshException saying(Content content) {
    return new BadInputException(content);
  }
}
