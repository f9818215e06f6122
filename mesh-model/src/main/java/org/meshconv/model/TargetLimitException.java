package org.meshconv.model;

/**
 * The mesh is sound, but the target cannot hold it, or it exceeds a limit of the model. Another
 * format or an edit may help.
 */
public final class TargetLimitException extends MeshException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message names the place and the cause. */
  public TargetLimitException(String message) {
    super(message);
  }

  private TargetLimitException(Content content) {
    super(content);
  }

  @Override
  MeshException saying(Content content) {
    return new TargetLimitException(content);
  }
}
