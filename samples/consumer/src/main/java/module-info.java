module example {
  requires org.meshconv;

  provides org.meshconv.spi.Format with
      example.SidesFormat;
}
