import org.jspecify.annotations.NullMarked;

/** HOPR mesh files, as FLEXI and PICLas read them. */
@NullMarked
@SuppressWarnings("module")
module org.meshconv.hopr {
  requires transitive org.meshconv.model;
  requires org.meshconv.io;
  requires org.meshconv.hdf5;
  requires org.meshconv.ops;

  exports org.meshconv.hopr;
  exports org.meshconv.hopr.solver to
      org.meshconv;

  provides org.meshconv.spi.Format with
      org.meshconv.hopr.HoprFormat;
}
