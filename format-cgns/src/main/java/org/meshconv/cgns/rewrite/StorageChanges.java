package org.meshconv.cgns.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.LossRefusedException;
import org.meshconv.model.MeshException;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * What an HDF5 file holds besides the CGNS tree, and how it stores that tree. A rewrite keeps only
 * the tree, with every array stored plainly.
 */
final class StorageChanges {
  private final Set<TreeNode> seen = new HashSet<>();
  private final List<String> foreignParts = new ArrayList<>();
  private final List<String> bareArrays = new ArrayList<>();
  private final Set<String> filters = new LinkedHashSet<>();
  private int filteredArrays;

  /** Takes note of a node that is copied or replaced. */
  void add(TreeNode node) {
    if (!seen.add(node)) {
      return;
    }
    node.foreignParts().forEach(part -> foreignParts.add(node.path() + "@" + part));
    if (node.isBareArray()) {
      bareArrays.add(node.path());
    }
    if (node.link() == null && node.hasData() && !node.data().filters().isEmpty()) {
      filters.addAll(node.data().filters());
      filteredArrays++;
    }
  }

  /** Reports what the result lacks, or refuses to lose it from an only copy. */
  void reportLosses(CgnsFile file, boolean inPlace, Report report) {
    List<String> lost = new ArrayList<>();
    if (!foreignParts.isEmpty()) {
      lost.add(
          "HDF5 attributes and datasets that are no part of the CGNS tree: "
              + Phrases.list(foreignParts));
    }
    if (file.hasUserContent()) {
      lost.add("the user block, which another program has put before the HDF5 data");
    }
    if (inPlace && !lost.isEmpty()) {
      throw refusal("lose " + lost.get(0));
    }
    lost.forEach(message -> report.add(NoteCode.CONTENT_DROPPED, message));
    if (!bareArrays.isEmpty()) {
      String arrays = "plain HDF5 datasets into CGNS nodes: " + Phrases.list(bareArrays);
      if (inPlace) {
        throw refusal("turn " + arrays);
      }
      report.add(NoteCode.NODE_RESHAPED, "turned " + arrays);
    }
  }

  private static MeshException refusal(String harm) {
    return new LossRefusedException(
        "rewriting in place would " + harm + "; name an output to accept that");
  }

  /** Reports that data was compressed or had checksums, with what that does to the file's size. */
  void reportUnpacking(Path input, Path result, boolean adf, Report report) throws IOException {
    if (filteredArrays > 0) {
      report.add(
          NoteCode.DATA_UNPACKED,
          "unpacked "
              + Phrases.count(filteredArrays, "array")
              + " that had compression or checksums ("
              + String.join(", ", filters)
              + "); the file had "
              + Files.size(input)
              + " bytes and has "
              + Files.size(result)
              + (adf ? "" : "; to compress it: h5repack -f GZIP=4 IN OUT"));
    }
  }
}
