import org.jspecify.annotations.NullMarked;

/** CGNS files, in the HDF5 and ADF containers. */
@NullMarked
@SuppressWarnings("module")
module org.meshconv.cgns {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.meshconv.hdf5;
  requires org.meshconv.ops;

  exports org.meshconv.cgns;
  exports org.meshconv.cgns.rewrite to
      org.meshconv;

  provides org.meshconv.spi.Format with
      org.meshconv.cgns.CgnsFormat;
}
