package org.meshconv.convert;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The files that release 0.1.0 wrote. The README beside them says what they hold. */
public final class Release {
  private Release() {}

  /** Returns one of the files, which a test must not change. */
  public static Path file(String name) {
    try {
      return Path.of(Release.class.getResource("/release-0.1.0").toURI()).resolve(name);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
