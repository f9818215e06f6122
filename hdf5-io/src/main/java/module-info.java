import org.jspecify.annotations.NullMarked;

/** The only module that knows an HDF5 library. It serves the formats and is no public API. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module org.meshconv.hdf5 {
  requires transitive org.meshconv.model;
  requires io.jhdf;
  requires org.bytedeco.hdf5;
  // jhdf is an automatic module, and so cannot ask for the modules that it needs.
  requires com.ning.compress.lzf;
  requires org.apache.commons.lang3;
  requires org.slf4j;

  exports org.meshconv.hdf5 to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.amelet;
}
