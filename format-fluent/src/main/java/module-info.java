import org.jspecify.annotations.NullMarked;

/** ANSYS Fluent's mesh and case files. It uses only what any plug-in can, and exports nothing. */
@NullMarked
module org.meshconv.fluent {
  requires org.meshconv.plugin;

  provides org.meshconv.spi.Format with
      org.meshconv.fluent.FluentFormat;
}
