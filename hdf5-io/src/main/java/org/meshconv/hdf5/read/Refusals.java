package org.meshconv.hdf5.read;

import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;

/** Words the two reasons not to read on: a broken file, and a sound one that we cannot decode. */
final class Refusals {
  /** The options of h5repack that take off all filters. */
  static final String WITHOUT_FILTERS = "-f NONE";

  /** The options of h5repack that give each dataset one piece of the file itself. */
  static final String CONTIGUOUS = "-l CONTI";

  /**
   * The options of h5repack that convert values to the machine's own types. Without a filter option
   * it copies them as they are.
   */
  static final String NATIVE_TYPES = "--native -f NONE";

  private Refusals() {}

  /** Returns the error for a file that contradicts the format or itself. */
  static MeshException damaged(String finding) {
    return new BadInputException("the HDF5 file is damaged: " + finding);
  }

  /** Returns the error for a feature that h5repack removes with the given options. */
  static MeshException unsupported(String feature, String repackOptions) {
    return new BadInputException(notRead(feature, repackOptions));
  }

  /** Returns the message of such an error. */
  static String notRead(String feature, String repackOptions) {
    return "it uses "
        + feature
        + ", which meshconv does not read; make a plain copy with: h5repack "
        + repackOptions
        + " IN OUT";
  }

  /** Returns the error for a version or kind that no HDF5 release up to 2.0 writes. */
  static MeshException tooNew(String what, long number) {
    return new BadInputException(
        "it has "
            + what
            + " "
            + number
            + ", which HDF5 2.0 does not define; if a later release wrote it, make a copy with"
            + " that release's: h5repack --low=1 --high=1 IN OUT");
  }
}
