package org.meshconv.cgns.rewrite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Warns of links to other files that will not serve the rewritten file. */
final class KeptLinks {
  private static final int MOST_NODES = 1_000_000;

  private final boolean withOffsets;
  private final List<String> outdated = new ArrayList<>();
  private int visited;

  private KeptLinks(boolean withOffsets) {
    this.withOffsets = withOffsets;
  }

  static void report(
      List<TreeNode> links, Path output, boolean adf, FileRewriter.Goal goal, Context context) {
    KeptLinks audit = new KeptLinks(goal.offsets());
    Map<String, List<String>> problems = new LinkedHashMap<>();
    for (TreeNode link : links) {
      String problem = audit.problem(link, output, adf);
      if (!problem.isEmpty()) {
        problems
            .computeIfAbsent(problem, unused -> new ArrayList<>())
            .add(link.path() + " > " + link.link());
      }
    }
    problems.forEach(
        (problem, paths) ->
            context
                .report()
                .add(NoteCode.LINK_AT_RISK, "links " + problem + ": " + Phrases.list(paths)));
    if (!audit.outdated.isEmpty()) {
      context
          .report()
          .add(
              NoteCode.LINK_AT_RISK,
              "nodes in linked files keep a form that does not fit the new stamp: "
                  + Phrases.list(audit.outdated)
                  + "; rewrite those files too, or use --flatten-links");
    }
  }

  private String problem(TreeNode link, Path output, boolean adf) {
    TreeNode target;
    try {
      target = link.followed();
      visit(target);
    } catch (MeshException e) {
      return "whose targets cannot be read are kept unchecked";
    }
    if (!Files.exists(output.resolveSibling(Objects.requireNonNull(link.link()).file()))) {
      return "will not lead anywhere from the output's folder, unless you use --flatten-links";
    }
    return target.file().isAdf() == adf
        ? ""
        : "lead into the other container, which the CGNS library cannot follow, unless you use"
            + " --flatten-links";
  }

  private void visit(TreeNode node) {
    boolean isSection = node.label().equals(Section.LABEL);
    if (isSection
        ? SectionCopier.isOutdated(new Section(node), withOffsets) || node.named("ParentData") != null
        : ObsoleteNodes.isOld(node)) {
      outdated.add(node.file().path().getFileName() + ":" + node.path());
    }
    if (++visited > MOST_NODES) {
      throw node.fault("the linked trees are too large");
    }
    node.children().forEach(this::visit);
  }
}
