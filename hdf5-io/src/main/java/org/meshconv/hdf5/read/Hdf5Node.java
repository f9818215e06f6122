package org.meshconv.hdf5.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;

/**
 * A group, dataset, committed type or link of an HDF5 file. It reads its parts when they are first
 * asked for, and every error names its path. Only the arrays that it returns are thread-safe.
 */
public final class Hdf5Node {
  /** Among more members than this, a name is looked up in a map. */
  private static final int FEW_MEMBERS = 16;

  private final Hdf5File file;
  private final String path;
  private final GroupLinks.Link link;
  private @Nullable ObjectHeader header;
  private @Nullable List<Hdf5Node> children;
  private @Nullable Map<String, Hdf5Node> childrenByName;

  private Hdf5Node(Hdf5File file, String path, GroupLinks.Link link) {
    this.file = file;
    this.path = path;
    this.link = link;
  }

  static Hdf5Node root(Hdf5File file, long address) {
    if (address == Encoding.UNDEFINED) {
      throw Refusals.damaged("it has no root group");
    }
    return new Hdf5Node(file, "", new GroupLinks.Link("", 0, address, "", ""));
  }

  public String name() {
    return link.name();
  }

  public String path() {
    return path.isEmpty() ? "/" : path;
  }

  /** Returns whether this is a soft or external link. Links are never followed. */
  public boolean isLink() {
    return link.address() == Encoding.UNDEFINED;
  }

  /** Returns where the object stands in the file, which is the same under each of its names. */
  public long address() {
    return link.address();
  }

  public String linkPath() {
    return link.path();
  }

  /** Returns the file that an external link names, else an empty text. */
  public String linkFile() {
    return link.file();
  }

  public boolean isDataset() {
    return !isLink() && header().has(MessageType.DATASPACE);
  }

  /** Returns whether this is a type with a name, which datasets and attributes may use. */
  public boolean isCommittedType() {
    return !isLink() && !isDataset() && header().has(MessageType.DATATYPE);
  }

  /** Returns the members in the order of creation where that is tracked, else by name. */
  public List<Hdf5Node> children() {
    if (children == null) {
      children = isLink() ? List.of() : readChildren(header());
    }
    return children;
  }

  private List<Hdf5Node> readChildren(ObjectHeader groupHeader) {
    List<Hdf5Node> found = new ArrayList<>();
    try {
      for (GroupLinks.Link member : GroupLinks.of(file.space(), groupHeader)) {
        found.add(new Hdf5Node(file, path + "/" + member.name(), member));
      }
    } catch (MeshException e) {
      throw e.at(path());
    }
    return found;
  }

  public @Nullable Hdf5Node child(String childName) {
    if (children().size() > FEW_MEMBERS) {
      return childrenByName().get(childName);
    }
    for (Hdf5Node child : children()) {
      if (child.name().equals(childName)) {
        return child;
      }
    }
    return null;
  }

  private Map<String, Hdf5Node> childrenByName() {
    if (childrenByName == null) {
      Map<String, Hdf5Node> byName = new HashMap<>();
      for (Hdf5Node child : children()) {
        byName.putIfAbsent(child.name(), child);
      }
      childrenByName = byName;
    }
    return childrenByName;
  }

  /** Returns the values of the dataset of this name, which must exist. */
  public StoredArray data(String childName) {
    Hdf5Node child = child(childName);
    if (child == null) {
      throw new BadInputException(path() + ": the dataset '" + childName + "' is missing");
    }
    return child.data();
  }

  /** Returns this dataset's values. */
  public StoredArray data() {
    if (!isDataset()) {
      throw new BadInputException(
          path() + ": is a " + (isLink() ? "link" : "group") + ", where a dataset belongs");
    }
    try {
      return Datasets.array(file, path, header());
    } catch (MeshException e) {
      throw e.at(path());
    }
  }

  /** Returns the attributes by name, sorted. */
  public Map<String, StoredArray> attributes() {
    if (isLink()) {
      return Map.of();
    }
    ObjectHeader objectHeader = header();
    try {
      return Attributes.of(file, path(), objectHeader);
    } catch (MeshException e) {
      throw e.at(path());
    }
  }

  /** Returns the first value of a text attribute, or an empty text if there is none. */
  public String text(String attributeName) {
    StoredArray attribute = attributes().get(attributeName);
    if (attribute == null || !attribute.type().isText() || attribute.count() == 0) {
      return "";
    }
    return attribute.texts().get(0);
  }

  private ObjectHeader header() {
    if (header == null) {
      try {
        header = ObjectHeader.read(file.space(), link.address());
      } catch (MeshException e) {
        throw e.at(path());
      }
    }
    return header;
  }
}
