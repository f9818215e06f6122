import org.jspecify.annotations.NullMarked;

/** SU2's native meshes. It uses only what any plug-in can, and exports nothing. */
@NullMarked
@SuppressWarnings("module") // The solver's name ends in a digit.
module org.meshconv.su2 {
  requires org.meshconv.plugin;

  provides org.meshconv.spi.Format with
      org.meshconv.su2.Su2Format;
}
