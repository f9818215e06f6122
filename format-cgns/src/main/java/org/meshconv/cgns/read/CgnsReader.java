package org.meshconv.cgns.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;

/** Opens a CGNS file, and reads the base that an option chooses. */
public final class CgnsReader implements MeshReader {

  private final Option<String> baseOption;

  public CgnsReader(Option<String> baseOption) {
    this.baseOption = baseOption;
  }

  @Override
  public boolean recognises(Path file) throws IOException {
    return CgnsFile.recognises(file);
  }

  @Override
  public String version(Path path) throws IOException {
    try (CgnsFile file = CgnsFile.open(path)) {
      return CgnsVersion.number(file.version()) + (file.isAdf() ? " ADF" : " HDF5");
    }
  }

  @Override
  public Mesh read(Path path, Context context) throws IOException {
    try (CgnsFile file = CgnsFile.open(path)) {
      if (file.version() > CgnsVersion.NEWEST_KNOWN) {
        context
            .report()
            .add(
                NoteCode.NEWER_VERSION,
                "the file is stamped CGNS "
                    + CgnsVersion.number(file.version())
                    + ", and is read by the rules of 4.x");
      }
      return BaseReader.read(base(file.root(), context), zone -> true, context);
    }
  }

  /** Returns the base that the options choose. */
  public TreeNode base(TreeNode root, Context context) {
    List<TreeNode> bases = root.children("CGNSBase_t");
    if (bases.isEmpty()) {
      throw new BadInputException("has no CGNSBase_t node, and so no mesh");
    }
    List<String> names = new ArrayList<>();
    for (TreeNode base : bases) {
      names.add(base.name());
    }
    Optional<String> wanted = context.options().get(baseOption);
    if (wanted.isEmpty()) {
      if (bases.size() > 1) {
        context
            .report()
            .add(
                NoteCode.OTHER_BASES_DROPPED,
                "the bases "
                    + Phrases.list(names.subList(1, names.size()))
                    + ": only the first, '"
                    + names.get(0)
                    + "', is read",
                "--base picks another");
      }
      return bases.get(0);
    }
    int place = names.indexOf(wanted.get());
    if (place < 0 && wanted.get().matches("[0-9]{1,6}")) {
      place = Integer.parseInt(wanted.get()) - 1;
    }
    if (place < 0 || place >= bases.size()) {
      throw new BadInputException(
          "has no base '" + wanted.get() + "'; its bases are " + Phrases.list(names));
    }
    return bases.get(place);
  }
}
