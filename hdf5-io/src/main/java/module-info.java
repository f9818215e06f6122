import org.jspecify.annotations.NullMarked;

/** The only module that knows an HDF5 library. It serves the formats and is no public API. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module org.meshconv.hdf5 {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.bytedeco.hdf5;
  // Only the compiler needs jhdf: the jar holds a private copy of the classes in use.
  requires static io.jhdf;

  exports org.meshconv.hdf5 to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.amelet;
  exports org.meshconv.hdf5.read to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.amelet;
  exports org.meshconv.hdf5.write to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.amelet;
}
