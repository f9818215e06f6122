import org.jspecify.annotations.NullMarked;

/** ISM meshes of SpecMesh and HOHQMesh. The format has no options, so nothing is exported. */
@NullMarked
module org.meshconv.ism {
  requires org.meshconv.io;
  requires org.meshconv.ops;

  provides org.meshconv.spi.Format with
      org.meshconv.ism.IsmFormat;
}
