import org.jspecify.annotations.NullMarked;

/** The neutral mesh model, and the interfaces through which formats plug in. */
@NullMarked
module org.meshconv.model {
  requires static transitive org.jspecify;

  exports org.meshconv.model;
  exports org.meshconv.spi;
}
