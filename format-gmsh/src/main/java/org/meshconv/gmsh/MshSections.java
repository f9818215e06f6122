package org.meshconv.gmsh;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/** Writes the sections of a file, in version 4.1 or 2.2. */
final class MshSections {
  private final MshOutput out;
  private final Sink sink;
  private final EntityPlan plan;
  private final Points points;
  private final boolean legacy;
  private final Numbering nodeTags;
  private final long[] elementTags;

  /** The source's tags are kept if there are any, and if they fit the version. */
  MshSections(
      MshOutput out,
      EntityPlan plan,
      @Nullable Numbering sourceTags,
      boolean legacy,
      Context context) {
    this.out = out;
    this.plan = plan;
    this.legacy = legacy;
    sink = out.sink;
    points = plan.zone.points();
    boolean fit = sourceTags != null;
    for (int node = 0; sourceTags != null && node < points.size(); node++) {
      fit &= sourceTags.get(node) > 0 && sourceTags.get(node) <= Integer.MAX_VALUE;
    }
    nodeTags = sourceTags != null && fit ? sourceTags : Numbering.from(1);
    elementTags = new long[(int) plan.zone.elementCount()];
    boolean keep = sourceTags != null;
    for (EntityPlan.Run run : plan.runs) {
      keep &= !legacy || run.entity().physicals().size() < 2;
      for (int at = 0; at < run.elements().size() && keep; at++) {
        long tag = run.block().numbering().get(run.elements().get(at));
        elementTags[run.first() + run.elements().get(at)] = tag;
        keep = tag > 0 && tag <= Integer.MAX_VALUE;
      }
    }
    if (!keep || new TagIndex(elementTags, context).repeated() >= 0) {
      long next = 1;
      for (EntityPlan.Run run : plan.runs) {
        for (int at = 0; at < run.elements().size(); at++, next += copies(run)) {
          elementTags[run.first() + run.elements().get(at)] = next;
        }
      }
      Sizes.array(next, "element tags");
    }
  }

  /** Version 2.2 repeats an element for each of its physical groups. */
  private int copies(EntityPlan.Run run) {
    return legacy ? Math.max(1, run.entity().physicals().size()) : 1;
  }

  void header() {
    sink.line("$MeshFormat").line((legacy ? "2.2 " : "4.1 ") + (out.binary ? 1 : 0) + " 8");
    if (out.binary) {
      sink.integer(1);
    }
    out.end("MeshFormat");
    List<EntityPlan.Physical> named =
        plan.physicals.stream().filter(physical -> !physical.name().isEmpty()).toList();
    if (!named.isEmpty()) {
      sink.line("$PhysicalNames").line(Integer.toString(named.size()));
      named.forEach(
          physical ->
              sink.line(
                  physical.dimension() + " " + physical.tag() + " \"" + physical.name() + "\""));
      sink.line("$EndPhysicalNames");
    }
  }

  void entities() {
    sink.line("$Entities");
    long[] counts = new long[4];
    plan.entities.values().forEach(entity -> counts[entity.dimension()]++);
    Arrays.stream(counts).forEach(sink::size);
    sink.end();
    for (Entity entity : plan.entities.values()) {
      sink.integer(entity.tag()).vector(entity.low());
      if (entity.dimension() > 0) {
        sink.vector(entity.high());
      }
      for (Ints tags :
          entity.dimension() > 0
              ? List.of(entity.physicals(), entity.bounding())
              : List.of(entity.physicals())) {
        sink.size(tags.size());
        Arrays.stream(tags.toArray()).forEach(sink::integer);
      }
      sink.end();
    }
    out.end("Entities");
  }

  /** Each run is an entity's dimension and tag, and how many of the next nodes it has. */
  void nodes(Ints runs) throws IOException {
    sink.line("$Nodes");
    if (legacy) {
      sink.line(Integer.toString(points.size()));
      out.rows(
          points.size(), 8, (node, row) -> position(node, row.integer((int) nodeTags.get(node))));
    } else {
      totals(runs.size() / 3, points.size(), nodeTags::get);
      for (int at = 0, next = 0; at < runs.size(); next += runs.get(at + 2), at += 3) {
        int first = next;
        sink.integer(runs.get(at))
            .integer(runs.get(at + 1))
            .integer(0)
            .size(runs.get(at + 2))
            .end();
        out.rows(runs.get(at + 2), 1, (node, row) -> row.size(nodeTags.get(first + node)).end());
        out.rows(runs.get(at + 2), 6, (node, row) -> position(first + node, row));
      }
    }
    out.end("Nodes");
  }

  private void position(int node, Sink row) {
    row.real(points.get(node, 0)).real(points.get(node, 1)).real(points.get(node, 2)).end();
  }

  private void totals(int blocks, int count, IntToLongFunction tagOf) {
    long lowest = count == 0 ? 0 : Long.MAX_VALUE;
    long highest = 0;
    for (int at = 0; at < count; at++) {
      long tag = tagOf.applyAsLong(at);
      lowest = tag < lowest ? tag : lowest;
      highest = tag > highest ? tag : highest;
    }
    sink.size(blocks).size(count).size(lowest).size(highest).end();
  }

  void elements() throws IOException {
    sink.line("$Elements");
    if (legacy) {
      sink.line(
          Long.toString(
              plan.runs.stream()
                  .mapToLong(run -> (long) copies(run) * run.elements().size())
                  .sum()));
    } else {
      totals(plan.runs.size(), elementTags.length, element -> elementTags[element]);
    }
    for (EntityPlan.Run run : plan.runs) {
      int code = ElementCodes.code(run.block().type());
      int[] order = Draft.permutation(Objects.requireNonNull(ElementCodes.order(code)));
      int count = run.elements().size();
      if (!legacy) {
        sink.integer(run.entity().dimension())
            .integer(run.entity().tag())
            .integer(code)
            .size(count)
            .end();
      } else if (out.binary) {
        sink.integer(code).integer(copies(run) * count).integer(2);
      }
      out.rows(
          count,
          copies(run) * (order.length + 1),
          (at, row) -> element(run, run.elements().get(at), code, order, row));
    }
    out.end("Elements");
  }

  private void element(EntityPlan.Run run, int element, int code, int[] order, Sink row) {
    long tag = elementTags[run.first() + element];
    Ints nodes = run.block().nodes();
    int start = element * order.length;
    if (!legacy) {
      row.size(tag);
      for (int node : order) {
        row.size(nodeTags.get(nodes.get(start + node)));
      }
      row.end();
      return;
    }
    Ints physicals = run.entity().physicals();
    for (int copy = 0; copy < copies(run); copy++) {
      row.integer((int) tag + copy);
      if (!out.binary) {
        row.integer(code).integer(2);
      }
      row.integer(physicals.size() == 0 ? 0 : physicals.get(copy)).integer(run.entity().tag());
      for (int node : order) {
        row.integer((int) nodeTags.get(nodes.get(start + node)));
      }
      row.end();
    }
  }

  /** In version 2.2 this section is text, even in a binary file. */
  void periodic(List<PeriodicLink> entries) throws IOException {
    sink.line("$Periodic");
    if (legacy) {
      sink.line(Integer.toString(entries.size()));
    } else {
      sink.size(entries.size()).end();
    }
    for (PeriodicLink entry : entries) {
      double[] affine = entry.affine().toArray();
      int count = entry.copyNodes().size();
      if (legacy) {
        sink.line(entry.dimension() + " " + entry.copy() + " " + entry.master());
        if (affine.length == 16) {
          sink.line(
              "Affine "
                  + Arrays.stream(affine)
                      .mapToObj(Double::toString)
                      .collect(Collectors.joining(" ")));
        }
        sink.line(Integer.toString(count));
      } else {
        sink.integer(entry.dimension()).integer(entry.copy()).integer(entry.master()).end();
        sink.size(affine.length);
        Arrays.stream(affine).forEach(sink::real);
        sink.end();
        sink.size(count).end();
      }
      out.rows(
          count,
          2,
          (at, row) -> {
            long copy = nodeTags.get(entry.copyNodes().get(at));
            long master = nodeTags.get(entry.masterNodes().get(at));
            if (legacy) {
              row.line(copy + " " + master);
            } else {
              row.size(copy).size(master).end();
            }
          });
    }
    (legacy || !out.binary ? sink : sink.line("")).line("$EndPeriodic");
  }

  /** Writes {@code width} of a field's components, from {@code first} on, where it has values. */
  void field(String name, Field field, int first, int width) throws IOException {
    boolean atNodes = field.location() == Field.Location.NODE;
    IntList places = new IntList();
    for (int place = 0; place < field.values().size() / field.components(); place++) {
      boolean any = false;
      for (int part = first; part < first + width; part++) {
        any |= !Double.isNaN(field.values().get(place * field.components() + part));
      }
      if (any) {
        places.add(place);
      }
    }
    String section = atNodes ? "NodeData" : "ElementData";
    sink.line("$" + section + "\n1\n\"" + name + "\"\n1\n0\n3\n0\n" + width + "\n" + places.size());
    out.rows(
        places.size(),
        2 * width,
        (at, row) -> {
          int place = places.get(at);
          row.integer((int) (atNodes ? nodeTags.get(place) : elementTags[place]));
          for (int part = first; part < first + width; part++) {
            row.real(field.values().get(place * field.components() + part));
          }
          row.end();
        });
    out.end(section);
  }
}
