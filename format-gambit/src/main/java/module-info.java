import org.jspecify.annotations.NullMarked;

/** Gambit neutral files. The format has no options, so nothing is exported. */
@NullMarked
module org.meshconv.gambit {
  requires org.meshconv.io;
  requires org.meshconv.ops;

  provides org.meshconv.spi.Format with
      org.meshconv.gambit.GambitFormat;
}
