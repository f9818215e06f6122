package org.meshconv.cgns.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.read.Hdf5Node;

/** A CGNS node in the HDF5 container: a group, whose members with a leading blank hold its data. */
final class Hdf5Group implements StoredNode {
  /** The attributes and members that the CGNS library writes, now or in earlier releases. */
  private static final Set<String> OWN_PARTS =
      Set.of(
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
          " mount");

  private final Hdf5Node group;

  /** Files from before CGNS 3.0 store dimensions in CGNS's order, not reversed. */
  private final boolean unreversed;

  private final String label;
  private final String type;

  private Hdf5Group(Hdf5Node group, boolean unreversed, String label, String type) {
    this.group = group;
    this.unreversed = unreversed;
    this.label = label;
    this.type = type;
  }

  private static Hdf5Group read(Hdf5Node group, boolean unreversed) {
    Map<String, StoredArray> attributes = group.attributes();
    String label = text(attributes.get("label"));
    String type =
        group.isLink() ? DataTypes.LINK : text(attributes.get("type")).toUpperCase(Locale.ROOT);
    return new Hdf5Group(group, unreversed, label, type);
  }

  static StoredNode root(Hdf5File file) {
    Hdf5Node root = file.root();
    return read(root, root.child(" version") != null);
  }

  @Override
  public String name() {
    return group.name();
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public @Nullable StoredArray data() {
    Hdf5Node dataset = group.isDataset() ? group : group.child(" data");
    if (dataset == null) {
      return null;
    }
    StoredArray array = dataset.data();
    long[] shape = array.shape().length == 0 ? new long[] {1} : array.shape();
    return array.as(group.path(), unreversed ? TreeNode.reversed(shape) : shape);
  }

  @Override
  public List<StoredNode> children() {
    List<StoredNode> children = new ArrayList<>();
    for (Hdf5Node child : group.children()) {
      if (!child.name().startsWith(" ") && !child.isCommittedType()) {
        children.add(read(child, unreversed));
      }
    }
    return children;
  }

  @Override
  public @Nullable Target link() {
    if (!type.equals(DataTypes.LINK)) {
      return null;
    }
    Hdf5Node link = group.isLink() ? group : group.child(" link");
    if (link != null && link.isLink()) {
      return new Target(link.linkFile(), link.linkPath());
    }
    return new Target(
        group.child(" file") == null ? "" : Texts.decode(group.data(" file").bytes()),
        Texts.decode(group.data(" path").bytes()));
  }

  @Override
  public List<String> foreignParts() {
    List<String> parts = new ArrayList<>(group.attributes().keySet());
    parts.removeAll(OWN_PARTS);
    for (Hdf5Node child : group.children()) {
      boolean hidden = child.name().startsWith(" ");
      // A committed type is only a way to store values, unless someone has described it.
      if (child.isCommittedType() || (hidden && OWN_PARTS.contains(child.name()))) {
        child.attributes().keySet().forEach(name -> parts.add(child.name() + "@" + name));
      } else if (hidden) {
        parts.add(child.name());
      }
    }
    return parts;
  }

  @Override
  public boolean isBareArray() {
    return group.isDataset() && label.isEmpty();
  }

  private static String text(@Nullable StoredArray attribute) {
    return attribute == null ? "" : Texts.decode(attribute.bytes());
  }
}
