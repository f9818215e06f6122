package org.meshconv.hdf5;

import io.jhdf.AttributeImpl;
import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.dataset.DatasetLoader;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.MeshException;

/** A group, dataset or link of an HDF5 file. It reads its parts when they are first asked for. */
public final class Hdf5Node {
  private final Hdf5File file;
  private final String path;
  private final String name;
  private final long address;
  private String linkPath = "";
  private String linkFile = "";
  private @Nullable ObjectHeader header;
  private @Nullable List<Hdf5Node> children;

  Hdf5Node(Hdf5File file, String path, String name, long address) {
    this.file = file;
    this.path = path;
    this.name = name;
    this.address = address;
  }

  public String name() {
    return name;
  }

  public String path() {
    return path.isEmpty() ? "/" : path;
  }

  /** Returns whether this is a soft or external link. Links are never followed. */
  public boolean isLink() {
    return address == -1;
  }

  public String linkPath() {
    return linkPath;
  }

  /** Returns the file that an external link names, else an empty text. */
  public String linkFile() {
    return linkFile;
  }

  /** Returns where the object stands in its file, which identifies it. */
  public long address() {
    return address;
  }

  public boolean isDataset() {
    return !isLink() && header().hasMessageOfType(DataSpaceMessage.class);
  }

  /** Returns the members in the order of creation where that is tracked, else by name. */
  public List<Hdf5Node> children() {
    if (children == null) {
      List<Hdf5Node> found = new ArrayList<>();
      if (!isLink()) {
        for (GroupLinks.Entry entry :
            Hdf5File.guarded(path(), () -> GroupLinks.of(storage(), header()))) {
          Hdf5Node child =
              new Hdf5Node(file, path + "/" + entry.name(), entry.name(), entry.address());
          child.linkPath = entry.path();
          child.linkFile = entry.file();
          found.add(child);
        }
      }
      children = found;
    }
    return children;
  }

  public @Nullable Hdf5Node child(String childName) {
    for (Hdf5Node child : children()) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the values of the dataset of this name, which must exist. */
  public StoredArray data(String childName) {
    Hdf5Node child = child(childName);
    if (child == null) {
      throw new MeshException(path() + ": the dataset '" + childName + "' is missing");
    }
    return child.data();
  }

  /** Returns this dataset's values. */
  public StoredArray data() {
    if (!isDataset()) {
      throw new MeshException(
          path() + ": is a " + (isLink() ? "link" : "group") + ", where a dataset belongs");
    }
    return Hdf5File.guarded(
        path,
        () -> {
          Dataset dataset = DatasetLoader.createDataset(storage(), header(), name, file.library());
          return Datasets.array(path, dataset, file);
        });
  }

  /** Returns the attributes by name, sorted. */
  public Map<String, StoredArray> attributes() {
    Map<String, StoredArray> attributes = new TreeMap<>();
    if (isLink()) {
      return attributes;
    }
    return Hdf5File.guarded(
        path(),
        () -> {
          for (Attribute attribute : storedAttributes()) {
            attributes.put(
                attribute.getName(), Datasets.array(path() + "@" + attribute.getName(), attribute));
          }
          return attributes;
        });
  }

  /** Returns the first value of a text attribute, or an empty text if there is none. */
  public String text(String attributeName) {
    StoredArray attribute = attributes().get(attributeName);
    return attribute == null || !attribute.type().isText() || attribute.count() == 0
        ? ""
        : attribute.texts().get(0);
  }

  private Collection<Attribute> storedAttributes() {
    if (header().hasMessageOfType(AttributeInfoMessage.class)
        && header().getMessageOfType(AttributeInfoMessage.class).getFractalHeapAddress()
            != Constants.UNDEFINED_ADDRESS) {
      return file.library().getNodeByAddress(address).getAttributes().values();
    }
    List<Attribute> attributes = new ArrayList<>();
    for (AttributeMessage message : header().getMessagesOfType(AttributeMessage.class)) {
      attributes.add(new AttributeImpl(storage(), file.library(), message));
    }
    return attributes;
  }

  private HdfBackingStorage storage() {
    return file.storage();
  }

  private ObjectHeader header() {
    if (header == null) {
      header = Hdf5File.guarded(path(), () -> ObjectHeader.readObjectHeader(storage(), address));
    }
    return header;
  }
}
