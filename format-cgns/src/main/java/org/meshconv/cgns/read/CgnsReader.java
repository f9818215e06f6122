package org.meshconv.cgns.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.source.LengthUnit;
import org.meshconv.cgns.source.Origins;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.Snapshot;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Destination;
import org.meshconv.io.Phrases;
import org.meshconv.io.Reports;
import org.meshconv.model.Attachment;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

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
      TreeNode base = base(file.root(), context);
      Ledger ledger = new Ledger();
      Mesh mesh = BaseReader.read(base, ledger, context);
      boolean picked = context.options().get(baseOption).isPresent();

      ledger.use(file.root(), CgnsVersion.LABEL);
      Set<TreeNode> usedBases = accountForBases(file.root(), base, picked, ledger);
      ledger.close(file.root());
      List<Attachment> attachments = new ArrayList<>(mesh.attachments());
      if (Destination.mayBe("cgns", context)) {
        boolean partial = picked && file.root().children("CGNSBase_t").size() > 1;
        Predicate<TreeNode> wanted =
            partial ? node -> belongsTo(base, node, usedBases, ledger) : null;
        attachments.add(carried(file.root(), base, wanted, ledger, context));
      } else {
        Reports.copy(ledger.leftovers, context.report());
        ledger.units.forEach(unit -> attachments.add(new LengthUnit(unit, 1)));
      }
      return new Mesh(mesh.zones(), mesh.groups(), mesh.links(), mesh.fields(), attachments);
    }
  }

  /** Reports the bases that are not read, and returns those from which the mesh has a family. */
  private static Set<TreeNode> accountForBases(
      TreeNode root, TreeNode base, boolean picked, Ledger ledger) {
    Set<TreeNode> used = new HashSet<>();
    List<String> dropped = new ArrayList<>();
    for (TreeNode other : root.children("CGNSBase_t")) {
      if (ledger.isUsed(other)) {
        used.add(other);
      }
      boolean onlyFamilies = used.contains(other) && other.child("Zone_t") == null;
      if (!other.equals(base) && !onlyFamilies) {
        dropped.add(other.name());
        ledger.explain(other);
      }
    }
    if (!picked && !dropped.isEmpty()) {
      ledger.leftovers.add(
          NoteCode.OTHER_BASES_DROPPED,
          "the bases " + Phrases.list(dropped) + ": only the first, '" + base.name() + "', is read",
          "--base picks another");
    }
    return used;
  }

  /** Of the other bases, only the families that the picked one refers to are wanted. */
  private static boolean belongsTo(
      TreeNode base, TreeNode node, Set<TreeNode> usedBases, Ledger ledger) {
    TreeNode parent = node.parent();
    if (node.label().equals("CGNSBase_t")) {
      return usedBases.contains(node);
    }
    boolean inOtherBase =
        parent != null && parent.label().equals("CGNSBase_t") && !parent.equals(base);
    return !inOtherBase
        || ledger.isUsed(node)
        || node.label().matches("DimensionalUnits_t|DataClass_t");
  }

  private static SourceTree carried(
      TreeNode root,
      TreeNode base,
      @Nullable Predicate<TreeNode> wanted,
      Ledger ledger,
      Context context) {
    Report faults = new Report();
    SourceTree source =
        new SourceTree(
            Snapshot.of(root, wanted, faults),
            base.path(),
            new Origins(
                ledger.zones, ledger.parts, ledger.emptyGroups, ledger.links, ledger.fields),
            1,
            Vector.ZERO,
            faults,
            ledger.leftovers,
            List.copyOf(ledger.units));
    if (Destination.isUnknown(context)) {
      for (String unit : ledger.units) {
        context
            .report()
            .add(NoteCode.UNIT_KEPT, "the coordinates are in the unit " + unit + ", and stay so");
      }
      Reports.addCarriedAlong(ledger.leftovers, "a CGNS output", context.report());
    }
    return source;
  }

  /** Returns the base that the options choose, or else the first that has zones. */
  public TreeNode base(TreeNode root, Context context) {
    List<TreeNode> bases = root.children("CGNSBase_t");
    if (bases.isEmpty()) {
      throw new BadInputException("has no CGNSBase_t node, and so no mesh");
    }
    Optional<String> wanted = context.options().get(baseOption);
    List<String> names = new ArrayList<>();
    for (TreeNode base : bases) {
      if (wanted.isEmpty() && base.child("Zone_t") != null) {
        return base;
      }
      names.add(base.name());
    }
    if (wanted.isEmpty()) {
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
