package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.meshconv.gmsh.msh.TextSection;
import org.meshconv.io.Phrases;
import org.meshconv.io.TextEncoding;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Keeps the sections that are not read: as text where that can be written again, or by name. */
final class UnreadSections {
  private static final int MOST_CARRIED_BYTES = 1 << 26;

  /** Gmsh reads these in a form that depends on the file's version, or on its being binary. */
  private static final List<String> BOUND_TO_THE_FILE =
      List.of("$Entities", "$PartitionedEntities", "$GhostElements", "$Parametrizations");

  private final MshInput file;
  private final List<TextSection> texts = new ArrayList<>();
  private final Set<String> dropped = new TreeSet<>();
  private long carriedBytes;

  UnreadSections(MshInput file) {
    this.file = file;
  }

  void add(MshInput.Span span) {
    String name = span.name();
    long length = span.end() - span.start();
    boolean isText = !file.isBinary() || TextSection.outlastsEdits(name);
    if (isText
        && !BOUND_TO_THE_FILE.contains(name)
        && carriedBytes + length <= MOST_CARRIED_BYTES) {
      byte[] bytes = file.bytes(span.start(), (int) length);
      String text = TextEncoding.decode(bytes, 0, bytes.length);
      texts.add(new TextSection(name, text.replace("\r\n", "\n").replace('\r', '\n'), false));
      carriedBytes += length;
    } else {
      drop(name);
    }
  }

  void drop(String name) {
    if (!TextSection.isComment(name)) {
      dropped.add(name);
    }
  }

  /** Returns the sections that are carried along, and reports the others. */
  List<TextSection> finish(Report report) {
    if (!dropped.isEmpty()) {
      report.add(NoteCode.CONTENT_DROPPED, "the sections " + Phrases.list(dropped));
    }
    return List.copyOf(texts);
  }
}
