package org.meshconv.io;

import org.meshconv.spi.Context;
import org.meshconv.spi.Option;

/**
 * Tells a reader where its mesh is going, so that it keeps no more of the file than can be used.
 */
public final class Destination {
  private static final Option<String> FORMAT =
      Option.of("destination", "FORMAT", "the format to be written", String.class, text -> text);

  private static final Option<String> MERGED_INTO =
      Option.of("merged-into", "FORMAT", "the format to be written", String.class, text -> text);

  private static final Option<Boolean> AS_FACES = Option.flag("as-faces", "the writer lists faces");

  private Destination() {}

  /** Returns a context for reading a mesh that goes straight to a writer of faces. */
  public static Context asFaces(Context context) {
    return context.with(context.options().with(AS_FACES, true), context.report());
  }

  /** Returns whether a reader would make standard shapes of faces in vain. */
  public static boolean wantsFaces(Context context) {
    return context.options().isOn(AS_FACES);
  }

  /** Returns a context for reading a mesh that will be written in a format. */
  public static Context of(String format, Context context) {
    return context.with(context.options().with(FORMAT, format), context.report());
  }

  /** Returns a context for reading a mesh whose own file no writer will draw on. */
  public static Context none(Context context) {
    return of("", context);
  }

  /** The same for a mesh that will be merged into another, and then written in a format. */
  public static Context mergedInto(String format, Context context) {
    return none(context.with(context.options().with(MERGED_INTO, format), context.report()));
  }

  /** Returns whether only the mesh, and nothing else of its file, will be written in a format. */
  public static boolean isMergedInto(String format, Context context) {
    return context.options().get(MERGED_INTO).filter(format::equals).isPresent();
  }

  /** Returns whether the caller has said nothing, as a program that reads a mesh need not. */
  public static boolean isUnknown(Context context) {
    return context.options().get(FORMAT).isEmpty();
  }

  /** Returns whether the mesh may be written in a format. */
  public static boolean mayBe(String format, Context context) {
    return context.options().get(FORMAT).orElse(format).equals(format);
  }
}
