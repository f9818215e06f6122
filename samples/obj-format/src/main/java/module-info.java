import org.jspecify.annotations.NullMarked;

/** A format that meshconv finds on its class path or module path. */
@NullMarked
module org.meshconv.samples.obj {
  requires org.meshconv.plugin;

  provides org.meshconv.spi.Format with
      org.meshconv.samples.obj.ObjFormat;
}
