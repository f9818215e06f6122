import org.jspecify.annotations.NullMarked;

/** What formats share that is no geometry. It serves the other modules and is no public API. */
@NullMarked
@SuppressWarnings("module")
module org.meshconv.io {
  requires transitive org.meshconv.model;
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.jackson.core;

  exports org.meshconv.io to
      org.meshconv.ops,
      org.meshconv.hdf5,
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.gmsh,
      org.meshconv.amelet,
      org.meshconv.vtk,
      org.meshconv.gambit,
      org.meshconv.ism,
      org.meshconv.starcd,
      org.meshconv.plugin,
      org.meshconv.preprocessor,
      org.meshconv;
}
