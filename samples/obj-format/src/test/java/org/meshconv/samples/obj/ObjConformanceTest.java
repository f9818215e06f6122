package org.meshconv.samples.obj;

import org.meshconv.kit.FormatConformance;
import org.meshconv.spi.Format;

class ObjConformanceTest extends FormatConformance {
  @Override
  protected Format format() {
    return new ObjFormat();
  }

  /** OBJ has no counts, so a file that ends after any line is a sound, smaller one. */
  @Override
  protected boolean marksItsEnd() {
    return false;
  }
}
