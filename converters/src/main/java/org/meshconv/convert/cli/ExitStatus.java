package org.meshconv.convert.cli;

/** How a command ends. Scripts depend on the numbers. */
enum ExitStatus {
  DONE(0),
  /** The input was refused, or faults or differences were found. */
  FAILED(1),
  WRONG_USAGE(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }
}
