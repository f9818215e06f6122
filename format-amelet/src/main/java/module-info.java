import org.jspecify.annotations.NullMarked;

/** The mesh chapter of Amelet-HDF. */
@NullMarked
module org.meshconv.amelet {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.meshconv.hdf5;
  requires org.meshconv.ops;

  exports org.meshconv.amelet;

  provides org.meshconv.spi.Format with
      org.meshconv.amelet.AmeletFormat;
}
