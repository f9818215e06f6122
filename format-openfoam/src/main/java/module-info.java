import org.jspecify.annotations.NullMarked;

/** OpenFOAM's polyMesh folders. It uses only what any plug-in can, and exports nothing. */
@NullMarked
module org.meshconv.openfoam {
  requires org.meshconv.plugin;

  provides org.meshconv.spi.Format with
      org.meshconv.openfoam.OpenFoamFormat;
}
