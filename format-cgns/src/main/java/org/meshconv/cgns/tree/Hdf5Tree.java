package org.meshconv.cgns.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.Hdf5File;
import org.meshconv.hdf5.Hdf5Node;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;

/** A CGNS node in the HDF5 container: a group, whose members with a leading blank hold its data. */
final class Hdf5Tree implements StoredNode {
  private final Hdf5Node group;

  /** Files from before CGNS 3.0 store dimensions in CGNS's order, not reversed. */
  private final boolean unreversed;

  private final Map<String, StoredArray> attributes;

  private Hdf5Tree(Hdf5Node group, boolean unreversed) {
    this.group = group;
    this.unreversed = unreversed;
    attributes = group.attributes();
  }

  static StoredNode root(Hdf5File file) {
    Hdf5Node root = file.root();
    return new Hdf5Tree(root, root.child(" version") != null);
  }

  @Override
  public String name() {
    // HDF5 takes a link's name for ASCII unless told otherwise; the attribute has the bytes.
    return group.name().indexOf('\uFFFD') >= 0 && !text("name").isEmpty()
        ? text("name")
        : group.name();
  }

  @Override
  public String label() {
    return text("label");
  }

  @Override
  public String type() {
    return group.isLink() ? "LK" : text("type").toUpperCase(Locale.ROOT);
  }

  @Override
  public @Nullable StoredArray data() {
    Hdf5Node dataset = group.isDataset() ? group : group.child(" data");
    if (dataset == null) {
      return null;
    }
    StoredArray array = dataset.data();
    long[] shape = array.shape().length == 0 ? new long[] {1} : array.shape();
    return array.as(group.path(), unreversed ? Node.reversed(shape) : shape);
  }

  @Override
  public List<StoredNode> children() {
    List<StoredNode> children = new ArrayList<>();
    for (Hdf5Node child : group.children()) {
      if (!child.name().startsWith(" ")) {
        children.add(new Hdf5Tree(child, unreversed));
      }
    }
    return children;
  }

  @Override
  public @Nullable Target link() {
    if (!type().equals("LK")) {
      return null;
    }
    Hdf5Node link = group.isLink() ? group : group.child(" link");
    if (link != null
        && link.isLink()
        && (link.linkFile() + link.linkPath()).chars().allMatch(letter -> letter < 127)) {
      return new Target(link.linkFile(), link.linkPath());
    }
    return new Target(
        group.child(" file") == null ? "" : Texts.decode(group.data(" file").bytes()),
        Texts.decode(group.data(" path").bytes()));
  }

  @Override
  public List<String> foreignParts() {
    List<String> parts = new ArrayList<>(attributes.keySet());
    for (Hdf5Node child : group.children()) {
      if (child.name().startsWith(" ")) {
        parts.add(child.name());
      }
    }
    parts.removeAll(
        List.of(
            "name",
            "label",
            "type",
            "flags",
            " order",
            " data",
            " path",
            " file",
            " link",
            " format",
            " version",
            " hdf5version",
            " mount"));
    return parts;
  }

  private String text(String attribute) {
    StoredArray value = attributes.get(attribute);
    return value == null ? "" : Texts.decode(value.bytes());
  }
}
