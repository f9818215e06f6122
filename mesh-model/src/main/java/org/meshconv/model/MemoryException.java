package org.meshconv.model;

/**
 * A job asks for more memory than the Java heap has. This is thrown where that can be foreseen, and
 * by a parameter file's run; elsewhere the JVM's own {@link OutOfMemoryError} comes through.
 */
public final class MemoryException extends MeshException {
  private static final long serialVersionUID = 1;

  private final long neededMegabytes;

  /** Makes an exception with an estimate of the heap that would do, in units of 2^20 bytes. */
  public MemoryException(String message, long neededMegabytes) {
    this(new Content(message, null), neededMegabytes);
  }

  private MemoryException(Content content, long neededMegabytes) {
    super(content);
    this.neededMegabytes = neededMegabytes;
  }

  /** Returns an estimate of the heap that would do, in units of 2^20 bytes. */
  public long neededMegabytes() {
    return neededMegabytes;
  }

  @Override
  MeshException saying(Content content) {
    return new MemoryException(content, neededMegabytes);
  }
}
