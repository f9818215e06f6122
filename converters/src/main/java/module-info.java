import org.jspecify.annotations.NullMarked;

/** The library's front door, {@link org.meshconv.convert.MeshConv}, and the command line. */
@NullMarked
module org.meshconv {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires transitive org.meshconv.cgns;
  requires transitive org.meshconv.hopr;
  requires transitive org.meshconv.amelet;
  requires transitive org.meshconv.gmsh;
  requires org.meshconv.ops;
  requires org.meshconv.gambit;
  requires org.meshconv.ism;
  requires org.meshconv.starcd;
  requires org.meshconv.su2;
  requires org.meshconv.openfoam;
  requires org.meshconv.fluent;
  requires org.meshconv.plot3d;
  requires org.meshconv.preprocessor;
  requires org.meshconv.vtk;
  requires com.fasterxml.jackson.core;
  requires transitive org.meshconv.plugin;
  requires transitive java.desktop;
  requires org.apache.commons.cli;

  exports org.meshconv.convert;

  uses org.meshconv.spi.Format;
}
