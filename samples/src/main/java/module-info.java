import org.jspecify.annotations.NullMarked;

/** Example programs. */
@NullMarked
module org.meshconv.samples {
  requires org.meshconv;
}
