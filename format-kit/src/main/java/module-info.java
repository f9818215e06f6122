import org.jspecify.annotations.NullMarked;

/** The conformance kit for formats. */
@NullMarked
module org.meshconv.kit {
  requires transitive org.meshconv.model;
  requires transitive org.junit.jupiter.api;
  requires org.meshconv;

  exports org.meshconv.kit;
}
