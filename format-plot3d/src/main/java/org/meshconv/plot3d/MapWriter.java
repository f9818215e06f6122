package org.meshconv.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.TextOutput;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Writes the neutral map file of a mesh of blocks, and reports what that cannot hold. */
final class MapWriter {
  private final Mesh mesh;
  private final TextOutput out;
  private final Context context;

  private MapWriter(Mesh mesh, TextOutput out, Context context) {
    this.mesh = mesh;
    this.out = out;
    this.context = context;
  }

  static void write(Mesh mesh, Path file, Context context) throws IOException {
    try (TextOutput out = TextOutput.create(file)) {
      out.text("# Neutral map file\n# Block# IDIM JDIM KDIM\n")
          .whole(mesh.zones().size())
          .text("\n")
          .endLine();
      for (int block = 0; block < mesh.zones().size(); block++) {
        Index size = ((StructuredZone) mesh.zones().get(block)).size();
        out.whole(block + 1L).whole(size.i()).whole(size.j()).whole(size.k()).endLine();
      }
      out.text("\n# Type B1 F1 S1 E1 S2 E2 B2 F2 S1 E1 S2 E2 Swap").endLine();
      MapWriter writer = new MapWriter(mesh, out, context);
      writer.writeBoundaries();
      writer.writeConnections();
    }
  }

  private void writeBoundaries() throws IOException {
    List<Group> boundaries = mesh.groups().stream().filter(Group::isBoundary).toList();
    Iterator<String> names =
        Losses.fitNames(
                boundaries.stream().map(Group::name).toList(),
                MapWriter::asType,
                "boundary",
                context)
            .iterator();
    Set<String> partial = new LinkedHashSet<>();
    List<String> retyped = new ArrayList<>();
    for (Group boundary : boundaries) {
      String name = names.next();
      List<Selection> parts = mesh.members(boundary);
      for (Selection part : parts) {
        Optional<FacePart> face =
            part instanceof Selection.Box box
                ? onFace(box.zone(), box.low(), box.high())
                : Optional.empty();
        if (face.isPresent()) {
          out.text("'" + name + "' ");
          write(face.get());
          out.endLine();
        } else {
          partial.add(boundary.name());
        }
      }
      Condition condition = Objects.requireNonNull(boundary.condition());
      if (parts.isEmpty()) {
        partial.add(boundary.name());
      } else if (condition.code() != null
          || (condition.kind() != Condition.Kind.UNSPECIFIED
              && condition.kind() != MapTypes.condition(name).kind())) {
        retyped.add(boundary.name());
      }
    }
    List<String> others =
        mesh.groups().stream().filter(group -> !group.isBoundary()).map(Group::name).toList();
    Losses.report(
        NoteCode.BOUNDARY_SIDES_DROPPED,
        "the parts of",
        partial,
        "a map file has only rectangles on a block's face",
        context);
    Losses.report(
        NoteCode.BOUNDARY_TYPES_DROPPED,
        "the types of the boundaries",
        retyped,
        "a map file has one word for the name and the type",
        context);
    Losses.report(
        NoteCode.GROUPS_DROPPED, "the groups", others, "plot3d has only boundaries", context);
  }

  private static String asType(String name) {
    String type = name.strip().replaceAll("(?U)[#\\\\'\\p{Cntrl}]|\\s{2,}|[\\s&&[^ ]]", "_");
    return type.isEmpty() || MapTypes.isConnection(type) ? type + "_" : type;
  }

  /** Returns the part between two nodes, if that is a rectangle on one of a block's faces. */
  private Optional<FacePart> onFace(int block, Index from, Index to) {
    StructuredZone zone = (StructuredZone) mesh.zones().get(block);
    int[] constant =
        IntStream.range(0, zone.dimension())
            .filter(axis -> from.get(axis) == to.get(axis))
            .toArray();
    if (constant.length != 1 || from.get(constant[0]) % (zone.size().get(constant[0]) - 1) != 0) {
      return Optional.empty();
    }
    return Optional.of(new FacePart(block, constant[0], from, to));
  }

  private void write(FacePart part) {
    out.whole(part.block() + 1L).whole(FacePart.face(part.axis(), part.isHigh()));
    for (int which = 0; which < 2; which++) {
      out.whole(part.from().get(part.along(which)) + 1L)
          .whole(part.to().get(part.along(which)) + 1L);
    }
  }

  /** A connection stands once, though a source may state it from both its ends. */
  private void writeConnections() throws IOException {
    Set<List<Integer>> written = new HashSet<>();
    List<String> dropped = new ArrayList<>();
    for (Link link : mesh.links()) {
      if (!(link instanceof Link.Blocks blocks)) {
        dropped.add(link.name());
        continue;
      }
      Optional<FacePart> here = onFace(blocks.zone(), blocks.begin(), blocks.end());
      Optional<FacePart> there =
          onFace(blocks.donor(), blocks.donorBegin(), blocks.image(blocks.end()));
      if (here.isEmpty() || there.isEmpty()) {
        dropped.add(link.name());
      } else if (written.add(extent(here.get()))) {
        written.add(extent(there.get()));
        boolean swapped =
            Math.abs(blocks.transform().get(here.get().along(0))) - 1 != there.get().along(0);
        out.text("ONE_TO_ONE ");
        write(here.get());
        write(there.get());
        out.text(swapped ? "TRUE" : "FALSE").endLine();
      }
    }
    Losses.report(
        NoteCode.CONNECTION_DROPPED,
        "the connections",
        dropped,
        "a map file has only those that match node by node",
        context);
  }

  /** Returns what two statements of one part have in common, whichever corner they begin at. */
  private static List<Integer> extent(FacePart part) {
    List<Integer> extent = new ArrayList<>(List.of(part.block()));
    for (int axis = 0; axis < 3; axis++) {
      extent.add(Math.min(part.from().get(axis), part.to().get(axis)));
      extent.add(Math.max(part.from().get(axis), part.to().get(axis)));
    }
    return extent;
  }
}
