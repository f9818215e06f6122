import org.jspecify.annotations.NullMarked;

/** The only module that knows an HDF5 library. It serves the formats and is no public API. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module org.meshconv.hdf5 {
  requires transitive org.meshconv.model;
  requires io.jhdf;
  requires org.bytedeco.hdf5;

  exports org.meshconv.hdf5 to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.amelet;
}
