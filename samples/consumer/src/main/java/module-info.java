module example {
  requires org.meshconv;
}
