import org.jspecify.annotations.NullMarked;

/**
 * Plot3D grids and their neutral map files. It uses only what any plug-in can, and exports nothing.
 */
@NullMarked
module org.meshconv.plot3d {
  requires org.meshconv.plugin;

  provides org.meshconv.spi.Format with
      org.meshconv.plot3d.Plot3dFormat;
}
