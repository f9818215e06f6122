import org.jspecify.annotations.NullMarked;

/** HOPR parameter files, block generators and curving. They are reached through the front door. */
@NullMarked
@SuppressWarnings("module")
module org.meshconv.preprocessor {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.meshconv.ops;

  exports org.meshconv.preprocessor to
      org.meshconv;
  exports org.meshconv.preprocessor.curving to
      org.meshconv;
}
