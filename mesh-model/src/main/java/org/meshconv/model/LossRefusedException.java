package org.meshconv.model;

/**
 * The result could have been written, but would lose or guess something, which strict mode or a
 * rewrite in place forbids.
 */
public final class LossRefusedException extends MeshException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message names the place and the cause. */
  public LossRefusedException(String message) {
    super(message);
  }

  private LossRefusedException(Content content) {
    super(content);
  }

  @Override
  MeshException saying(Content content) {
    return new LossRefusedException(content);
  }
}
