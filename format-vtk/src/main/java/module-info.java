import org.jspecify.annotations.NullMarked;

/** VTK unstructured grids, for ParaView. The format has no options, so nothing is exported. */
@NullMarked
@SuppressWarnings("requires-automatic")
module org.meshconv.vtk {
  requires org.meshconv.io;
  requires org.meshconv.ops;
  requires org.meshconv.plugin;
  requires java.xml;
  requires org.lz4.java;
  requires org.tukaani.xz;

  provides org.meshconv.spi.Format with
      org.meshconv.vtk.VtkFormat;
}
