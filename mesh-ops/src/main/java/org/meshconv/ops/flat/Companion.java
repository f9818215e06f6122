package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meshconv.io.Destination;
import org.meshconv.io.Reports;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * An attachment that follows its mesh through the edits that keep all numbers: renaming, scaling
 * and shifting. Any other edit makes new zones, which an attachment can see for itself.
 */
public interface Companion extends Attachment {
  /**
   * Returns this attachment after groups have been renamed.
   *
   * @param names the new name of each group that stays, in the mesh's order. Groups of one new name
   *     have become one, with their parts in that order.
   */
  default Attachment renamed(Map<String, String> names) {
    return this;
  }

  /** Returns this attachment after every position has been scaled and then shifted. */
  default Attachment placed(Mesh before, Mesh after, double scale, Vector shift) {
    return this;
  }

  /** Reports what is lost if the mesh is written without this attachment. */
  void reportLoss(Mesh mesh, Report report);

  /** Returns a mesh with each of its companions replaced. */
  static Mesh updated(Mesh mesh, Function<Companion, Attachment> update) {
    List<Attachment> attachments = new ArrayList<>();
    boolean changed = false;
    for (Attachment attachment : mesh.attachments()) {
      changed |= attachment instanceof Companion;
      attachments.add(attachment instanceof Companion own ? update.apply(own) : attachment);
    }
    return changed
        ? new Mesh(mesh.zones(), mesh.groups(), mesh.links(), mesh.fields(), attachments)
        : mesh;
  }

  /** Tells a program that has read a mesh what only this attachment's format will keep. */
  default void announce(Mesh mesh, String output, Context context) {
    if (Destination.isUnknown(context)) {
      Report losses = new Report();
      reportLoss(mesh, losses);
      Reports.addCarriedAlong(losses, output, context.report());
    }
  }
}
