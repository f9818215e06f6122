import org.jspecify.annotations.NullMarked;

/** CGNS files, in the HDF5 and ADF containers. */
@NullMarked
module org.meshconv.cgns {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.meshconv.hdf5;
  requires org.meshconv.ops;

  exports org.meshconv.cgns;

  provides org.meshconv.spi.Format with
      org.meshconv.cgns.CgnsFormat;
}
