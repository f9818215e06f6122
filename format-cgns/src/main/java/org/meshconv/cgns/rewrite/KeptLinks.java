package org.meshconv.cgns.rewrite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.MeshException;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Warns of links to other files that will not serve the rewritten file. */
final class KeptLinks {
  /** Links that form a cycle make a tree without end. */
  private static final int MAX_NODES = 1_000_000;

  private final boolean withOffsets;
  private final List<String> outdated = new ArrayList<>();
  private int visited;

  /** Why a link may fail, in words that follow "links". */
  private enum Risk {
    UNREADABLE("whose targets cannot be read are kept unchecked"),
    OTHER_FOLDER("will not lead anywhere from the output's folder, unless you use --flatten-links"),
    OTHER_CONTAINER(
        "lead into the other container, which the CGNS library cannot follow, unless you use"
            + " --flatten-links");

    final String words;

    Risk(String words) {
      this.words = words;
    }
  }

  private KeptLinks(boolean withOffsets) {
    this.withOffsets = withOffsets;
  }

  static void reportRisks(
      List<TreeNode> links, Path output, boolean adf, boolean withOffsets, Report report) {
    KeptLinks check = new KeptLinks(withOffsets);
    Map<Risk, List<String>> atRisk = new LinkedHashMap<>();
    for (TreeNode link : links) {
      Risk risk = check.risk(link, output, adf);
      if (risk != null) {
        atRisk
            .computeIfAbsent(risk, unused -> new ArrayList<>())
            .add(link.path() + " > " + link.link());
      }
    }
    atRisk.forEach(
        (risk, paths) ->
            report.add(NoteCode.LINK_AT_RISK, "links " + risk.words + ": " + Phrases.list(paths)));
    if (!check.outdated.isEmpty()) {
      report.add(
          NoteCode.LINK_AT_RISK,
          "nodes in linked files keep a form that does not fit the new stamp: "
              + Phrases.list(check.outdated)
              + "; rewrite those files too, or use --flatten-links");
    }
  }

  private @Nullable Risk risk(TreeNode link, Path output, boolean adf) {
    TreeNode target;
    try {
      target = link.followed();
      collectOutdated(target);
    } catch (MeshException e) {
      return Risk.UNREADABLE;
    }
    if (!Files.exists(output.resolveSibling(Objects.requireNonNull(link.link()).file()))) {
      return Risk.OTHER_FOLDER;
    }
    return target.file().isAdf() == adf ? null : Risk.OTHER_CONTAINER;
  }

  private void collectOutdated(TreeNode node) {
    if (isOutdated(node)) {
      outdated.add(node.file().path().getFileName() + ":" + node.path());
    }
    if (++visited > MAX_NODES) {
      throw node.fault("the linked trees are too large");
    }
    node.children().forEach(this::collectOutdated);
  }

  private boolean isOutdated(TreeNode node) {
    if (!node.label().equals(Section.LABEL)) {
      return ObsoleteNodes.isObsolete(node);
    }
    return SectionCopier.isOutdated(Section.of(node), withOffsets)
        || node.named("ParentData") != null;
  }
}
