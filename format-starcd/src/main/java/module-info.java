import org.jspecify.annotations.NullMarked;

/** STAR-CD text meshes. The format has no options, so nothing is exported. */
@NullMarked
module org.meshconv.starcd {
  requires org.meshconv.io;
  requires org.meshconv.ops;

  provides org.meshconv.spi.Format with
      org.meshconv.starcd.StarCdFormat;
}
