import org.jspecify.annotations.NullMarked;

/** Parameter files, block generators and curving. They are reached through the front door. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module org.meshconv.preprocessor {
  requires transitive org.meshconv.model;
  requires ejml.core;
  requires ejml.ddense;
  requires org.meshconv.io;
  requires org.meshconv.ops;

  exports org.meshconv.preprocessor to
      org.meshconv;
  exports org.meshconv.preprocessor.curving to
      org.meshconv;
}
