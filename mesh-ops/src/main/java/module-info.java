import org.jspecify.annotations.NullMarked;

/** Format-free algorithms. They serve the other modules and are no public API. */
@NullMarked
@SuppressWarnings("module")
module org.meshconv.ops {
  requires transitive org.meshconv.model;

  exports org.meshconv.ops to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.gmsh,
      org.meshconv.amelet,
      org.meshconv.vtk,
      org.meshconv.gambit,
      org.meshconv.preprocessor,
      org.meshconv;
  exports org.meshconv.ops.inspect to
      org.meshconv.vtk,
      org.meshconv.preprocessor,
      org.meshconv;
  exports org.meshconv.ops.prepare to
      org.meshconv.preprocessor,
      org.meshconv;
  exports org.meshconv.ops.geometry to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.gmsh,
      org.meshconv.amelet,
      org.meshconv.vtk,
      org.meshconv.gambit,
      org.meshconv.preprocessor,
      org.meshconv;
  exports org.meshconv.ops.topology to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.gmsh,
      org.meshconv.amelet,
      org.meshconv.vtk,
      org.meshconv.gambit,
      org.meshconv.preprocessor,
      org.meshconv;
  exports org.meshconv.ops.support to
      org.meshconv.cgns,
      org.meshconv.hopr,
      org.meshconv.gmsh,
      org.meshconv.amelet,
      org.meshconv.vtk,
      org.meshconv.gambit,
      org.meshconv.preprocessor,
      org.meshconv;
}
