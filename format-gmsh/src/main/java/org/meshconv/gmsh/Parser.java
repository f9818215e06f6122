package org.meshconv.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;

/** Walks through the sections of a .msh file. */
final class Parser {
  private final MshFile file;
  private final Context context;
  private final Draft draft = new Draft();
  private final TextNumbers text;
  private final DataSections data;
  private final Set<String> skipped = new TreeSet<>();
  private double version;
  private @Nullable BinaryNumbers binary;

  Parser(MshFile file, Context context) {
    this.file = file;
    this.context = context;
    text = new TextNumbers(file, context);
    data = new DataSections(draft, file, context);
  }

  /** Reads up to the end of $MeshFormat, and returns the version and the form. */
  String header() {
    for (String line = file.requiredLine();
        !line.equals("$MeshFormat");
        line = file.requiredLine()) {
      if (line.startsWith("$")) {
        skip(line);
      }
    }
    file.enter("$MeshFormat");
    String[] words = file.requiredLine().split("\\s+", -1);
    if (words.length < 3
        || !words[0].matches("2(\\.[0-2]0*)?|4(\\.[01]0*)?")
        || !words[1].matches("[01]")) {
      throw file.lineFault(
          "expected version 2.2, 4.0 or 4.1, then 0 or 1, then a size; found "
              + MshFile.quoted(String.join(" ", words)));
    }
    version = Double.parseDouble(words[0]);
    if (words[1].equals("1")) {
      ByteBuffer bytes = file.ahead(4);
      int one = bytes.remaining() < 4 ? 0 : bytes.order(ByteOrder.LITTLE_ENDIAN).getInt();
      if ((one != 1 && one != 1 << 24) || !words[2].matches(version == 4.1 ? "[48]" : "8")) {
        throw file.lineFault("the binary header is damaged; a transfer in text mode does that");
      }
      file.beBinary(one == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      binary = new BinaryNumbers(file, Integer.parseInt(words[2]));
    }
    end("$MeshFormat");
    return version + (binary == null ? " ASCII" : " binary");
  }

  Mesh read() {
    header();
    for (String line = file.line(); line != null; line = file.line()) {
      if (line.startsWith("$") && !line.startsWith("$End")) {
        file.enter(line);
        if (section(line)) {
          end(line);
        } else {
          skip(line);
        }
      }
    }
    if (draft.points == null || !draft.hasElements) {
      throw new BadInputException(
          "has no "
              + (draft.points == null ? "$Nodes" : "$Elements")
              + " section; it is truncated, or was saved before meshing");
    }
    skipped.removeAll(List.of("$Comments", "$Comment", "$GhostElements", "$MeshFormat"));
    if (!skipped.isEmpty()) {
      context.report().add(NoteCode.CONTENT_DROPPED, "the sections " + Phrases.list(skipped));
    }
    return new MeshAssembly(draft, context.report()).mesh(data.fields());
  }

  /** Reads a section's content, or returns false if it is not one that is read. */
  private boolean section(String name) {
    switch (name) {
      case "$PhysicalNames" -> physicalNames();
      case "$Nodes", "$ParametricNodes", "$Elements", "$Entities", "$PartitionedEntities" -> {
        return meshSection(name);
      }
      case "$Periodic" -> periodic(version < 4 ? text.restart() : numbers());
      case "$NodeData", "$ElementData" -> {
        if (!context.wants(Feature.FIELDS)) {
          return false;
        }
        data.read(
            name.equals("$NodeData") ? Field.Location.NODE : Field.Location.ELEMENT, this::numbers);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean meshSection(String name) {
    boolean nodes = name.endsWith("Nodes");
    boolean elements = name.equals("$Elements");
    if (version < 4 && !nodes && !elements) {
      return false;
    } else if ((nodes && draft.points != null) || (!nodes && draft.hasElements)) {
      throw file.lineFault(
          nodes || elements
              ? "the section stands twice; merge the parts with Gmsh first"
              : "the section must come before $Elements");
    }
    long count = version < 4 && binary != null ? file.numberLine() : 0;
    NumberStream numbers = numbers();
    if (version < 4 && nodes) {
      new Sections2(draft, numbers, context)
          .nodes(binary != null ? count : numbers.integer(), name.equals("$ParametricNodes"));
    } else if (version < 4) {
      new Sections2(draft, numbers, context).elements(binary != null ? count : numbers.integer());
    } else if (nodes) {
      new Sections4(draft, numbers, version == 4, context).nodes();
    } else if (elements) {
      new Sections4(draft, numbers, version == 4, context).elements();
    } else {
      new Sections4(draft, numbers, version == 4, context)
          .entities(name.equals("$PartitionedEntities"));
    }
    draft.hasElements |= elements;
    numbers.finish();
    return true;
  }

  private NumberStream numbers() {
    return binary != null ? binary : text.restart();
  }

  private void physicalNames() {
    for (long left = file.numberLine(); left > 0; left--) {
      String line = file.requiredLine();
      Matcher entry =
          Pattern.compile("([0-3])\\s+-?([0-9]{1,10})(?:\\s+(.*))?", Pattern.DOTALL).matcher(line);
      if (!entry.matches() || Long.parseLong(entry.group(2)) > Integer.MAX_VALUE) {
        throw file.lineFault(
            "expected a dimension, a tag and a name in quotes, but found " + MshFile.quoted(line));
      }
      String name =
          Objects.requireNonNullElse(entry.group(3), "").replaceAll("^[\"\u201C]|[\"\u201D]$", "");
      draft.names.put(
          Entity.key(Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2))), name);
    }
  }

  private void periodic(NumberStream numbers) {
    TagIndex index = draft.nodes(file);
    boolean wide = version == 4.1;
    for (int left = numbers.checked(wide ? numbers.size() : numbers.integer(), 4, "periodic links");
        left > 0;
        left--) {
      int dimension = numbers.dimension();
      int copy = (int) draft.whole(dimension, numbers.tag());
      int master = (int) draft.whole(dimension, numbers.tag());
      // Before 4.1 the matrix is optional: text announces it by a word, binary by a negative count.
      long count =
          numbers instanceof TextNumbers words && !wide && words.skip("Affine")
              ? -1
              : numbers.size();
      double[] affine =
          new double[wide ? numbers.checked(count, 1, "matrix entries") : count < 0 ? 16 : 0];
      numbers.reals(affine, 0, affine.length);
      long[] pair = new long[2];
      int[] places = new int[2];
      IntList copies = new IntList();
      IntList masters = new IntList();
      for (int pairs = numbers.checked(wide || count < 0 ? numbers.size() : count, 2, "node pairs");
          pairs > 0;
          pairs--) {
        numbers.integers(pair, 2, wide);
        // Gmsh also lists the nodes of entities that it did not save.
        if (index.translate(pair, 0, new int[] {0, 1}, places, 0) < 0) {
          copies.add(places[0]);
          masters.add(places[1]);
        }
      }
      draft.periodic.add(
          new PeriodicLink(
              dimension, copy, master, Doubles.adopt(affine), copies.drain(), masters.drain()));
    }
    numbers.finish();
  }

  private void end(String name) {
    String line = file.requiredLine();
    String expected = "$End" + name.substring(1);
    if (!line.equals(expected)) {
      throw file.position() >= file.size() && expected.startsWith(line)
          ? file.truncated()
          : file.lineFault(
              "expected "
                  + expected
                  + " after all that the section announces, but found "
                  + MshFile.quoted(line));
    }
    file.enter("");
  }

  private void skip(String name) {
    skipped.add(name);
    file.enter(MshFile.quoted(name));
    String line = file.requiredLine();
    while (!line.endsWith("$End" + name.substring(1))) {
      line = file.requiredLine();
    }
    file.enter("");
  }
}
