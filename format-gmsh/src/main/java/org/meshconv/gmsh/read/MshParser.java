package org.meshconv.gmsh.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;

/** Walks through the sections of a .msh file, and hands each to its reader. */
final class MshParser {
  private static final int COMPARED_BYTES = 1 << 16;

  private final MshInput file;
  private final MshHeader header;
  private final MshVersion version;
  private final Context context;
  private final ParsedSections parsed = new ParsedSections();
  private final TextNumbers text;
  private final ViewReader views;
  private final UnreadSections unread;

  /** Where each section of the mesh first stood, with its end marker. */
  private final Map<String, MshInput.Span> firstSpans = new HashMap<>();

  private MshParser(MshInput file, MshHeader header, Context context) {
    this.file = file;
    this.header = header;
    this.context = context;
    version = header.version();
    text = new TextNumbers(file, context);
    views = new ViewReader(parsed, file, context);
    unread = new UnreadSections(file);
  }

  /** Reads a whole file from its start. */
  static Mesh parse(MshInput file, Context context) {
    return new MshParser(file, MshHeader.read(file, context.report()), context).readSections();
  }

  private Mesh readSections() {
    header.leading().forEach(unread::add);
    for (String line = file.line(); line != null; line = file.line()) {
      if (line.startsWith("$")
          && !line.toUpperCase(Locale.ROOT).startsWith("$END")
          && !passRepetition(line)) {
        file.enter(line);
        readSection(line);
      }
    }
    if (parsed.points == null || !parsed.hasElements) {
      throw new BadInputException(
          "has no "
              + (parsed.points == null ? "$Nodes" : "$Elements")
              + " section; it is truncated, holds only views, or was saved before meshing");
    }
    return MeshAssembler.assemble(parsed, views, unread.finish(context.report()), context);
  }

  /** Passes a section that repeats an earlier one exactly, as where Gmsh has appended a view. */
  private boolean passRepetition(String name) {
    MshInput.Span first = firstSpans.get(name);
    if (first == null) {
      return false;
    }
    long start = file.position();
    long length = first.end() - first.start();
    for (long done = 0; done < length; done += COMPARED_BYTES) {
      int part = (int) Math.min(COMPARED_BYTES, length - done);
      if (!Arrays.equals(file.bytes(first.start() + done, part), file.bytes(start + done, part))) {
        return false;
      }
    }
    file.seek(start + length);
    return true;
  }

  private void readSection(String name) {
    long start = file.position();
    if (readMeshSection(name)) {
      SectionEnd.read(file, context.report());
      firstSpans.putIfAbsent(name, new MshInput.Span(name, start, file.position()));
    } else if (name.equals("$MeshFormat")) {
      SectionEnd.passUnread(file);
    } else if (!ViewReader.reads(name)) {
      unread.add(file.skipSection(name));
    } else if (context.wants(Feature.FIELDS) && parsed.points != null) {
      views.read(name, this::numbers);
    } else {
      unread.drop(name);
      SectionEnd.passUnread(file);
    }
  }

  /** Reads a section's content, or returns false if it is none of those that describe the mesh. */
  private boolean readMeshSection(String name) {
    switch (name) {
      case "$PhysicalNames" -> PhysicalNamesReader.read(file, parsed, context.report());
      case "$Nodes", "$NOD", "$NOE", "$ParametricNodes" ->
          readNodes(name.equals("$ParametricNodes"));
      case "$Elements", "$ELM" -> readElements();
      case "$Entities", "$PartitionedEntities" -> {
        if (!version.hasBlocks() && version != MshVersion.V3) {
          return false;
        }
        if (parsed.hasElements) {
          throw file.lineFault("the section must come before $Elements");
        }
        new EntityReader(parsed, tables(), version).read(name.equals("$PartitionedEntities"));
      }
      case "$GhostElements" -> {
        if (!version.hasBlocks()) {
          return false;
        }
        GhostReader.read(parsed, numbers(), version, context);
      }
      case "$Periodic" -> new PeriodicReader(parsed, tables(), version).read();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readNodes(boolean parametric) {
    requireFirst(parsed.points == null);
    NumberStream numbers = numbers();
    if (version.hasBlocks()) {
      new BlockReader(parsed, numbers, version, context).readNodes();
    } else {
      new ListReader(parsed, numbers, version, context).readNodes(parametric);
    }
    numbers.finish();
    SectionEnd.passSurplusRows(file, context.report());
  }

  private void readElements() {
    requireFirst(!parsed.hasElements);
    NumberStream numbers = numbers();
    if (version.hasBlocks()) {
      new BlockReader(parsed, numbers, version, context).readElements();
    } else {
      new ListReader(parsed, numbers, version, context).readElements();
    }
    parsed.hasElements = true;
    numbers.finish();
  }

  private void requireFirst(boolean first) {
    if (!first) {
      throw file.lineFault("the section stands twice; merge the parts with Gmsh first");
    }
  }

  /** Returns the numbers from the file's position on. */
  private NumberStream numbers() {
    return header.binary() ? new BinaryNumbers(file, header.sizeBytes()) : text.restart();
  }

  /** The same for entities and periodicity, which before version 4 are text in any file. */
  private NumberStream tables() {
    return version.hasBlocks() ? numbers() : text.restart();
  }
}
