import org.jspecify.annotations.NullMarked;

/** Whole-process comparisons with peers. */
@NullMarked
module org.meshconv.benchmarks {
  requires org.meshconv;
}
