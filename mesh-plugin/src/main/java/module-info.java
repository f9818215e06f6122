import org.jspecify.annotations.NullMarked;

/** What a format of a third party can use besides the model. */
@NullMarked
module org.meshconv.plugin {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.meshconv.ops;

  exports org.meshconv.plugin;
}
