package org.meshconv.model;

import java.util.List;

/** Data that only one format can express, kept so that the format converts to itself. */
public interface Attachment {
  /** Returns the name of the format that understands this data. */
  String format();

  /** Returns what a user loses when it is dropped, one phrase each; empty for mere layout. */
  List<String> contents();
}
