import org.jspecify.annotations.NullMarked;

/** Gmsh meshes, versions 2.2, 4.0 and 4.1. */
@NullMarked
module org.meshconv.gmsh {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.meshconv.ops;

  exports org.meshconv.gmsh;

  provides org.meshconv.spi.Format with
      org.meshconv.gmsh.GmshFormat;
}
