import org.jspecify.annotations.NullMarked;

/** Format-free algorithms. They serve the other modules and are no public API. */
@NullMarked
@SuppressWarnings("module")
module org.meshconv.ops {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;

  exports org.meshconv.ops.support to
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
  exports org.meshconv.ops.geometry to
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
  exports org.meshconv.ops.structured to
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
  exports org.meshconv.ops.polyhedra to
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
  exports org.meshconv.ops.flat to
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
  exports org.meshconv.ops.connect to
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
  exports org.meshconv.ops.edit to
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
  exports org.meshconv.ops.inspect to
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
  exports org.meshconv.ops.fit to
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
