package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.io.Phrases;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * The links of nodes whose sides are periodic although no motion takes them onto each other, as a
 * HOPR file can state it. Those sides are paired as they are, and never moved to fit.
 *
 * @param names the names of those links
 */
public record NonRigidLinks(List<String> names) implements Attachment {
  /** Returns the mesh with these links marked, and warns of them. */
  public Mesh attachedTo(Mesh mesh, Report report) {
    if (names.isEmpty()) {
      return mesh;
    }
    report.add(
        NoteCode.MOTION_NOT_RIGID,
        "no shift takes the periodic sides of "
            + Phrases.list(names)
            + " onto each other; they stay paired, but a solver will not find them watertight");
    List<Attachment> attachments = new ArrayList<>(mesh.attachments());
    attachments.add(this);
    return new Mesh(mesh.zones(), mesh.groups(), mesh.links(), mesh.fields(), attachments);
  }

  @Override
  public String format() {
    return "hopr";
  }

  @Override
  public List<String> contents() {
    return List.of();
  }
}
