import org.jspecify.annotations.NullMarked;

/** VTK unstructured grids, for ParaView. The format has no options, so nothing is exported. */
@NullMarked
module org.meshconv.vtk {
  requires org.meshconv.io;
  requires org.meshconv.ops;

  provides org.meshconv.spi.Format with
      org.meshconv.vtk.VtkFormat;
}
