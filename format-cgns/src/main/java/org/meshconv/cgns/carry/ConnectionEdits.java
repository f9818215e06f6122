package org.meshconv.cgns.carry;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.meshconv.cgns.source.LinkOrigin;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.ConnectionBuilder;
import org.meshconv.model.Link;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.flat.Selections;

/** Keeps the connections that are still true, and builds those of the mesh's other links. */
final class ConnectionEdits {
  /** What the builder makes anew. */
  private static final Pattern OF_THE_LINK =
      Pattern.compile(
          "Index(Range|Array)_t|GridLocation_t|GridConnectivity(Type|Property)_t|\"int.*|DataArray_t");

  private ConnectionEdits() {}

  static void run(
      SourceTree source,
      Forms.Base form,
      ZoneMatch match,
      EditedTree tree,
      ConnectionBuilder builder) {
    Map<Integer, LinkOrigin> kept = match.keptLinks(source, form.stated());
    kept.values().removeIf(origin -> !isThere(tree, origin));
    Set<String> keptPaths = new HashSet<>();
    kept.values().forEach(origin -> keptPaths.add(origin.path()));
    Map<String, NewNode> superseded = new LinkedHashMap<>();
    for (LinkOrigin origin : source.origins().links()) {
      NewNode node = tree.at(origin.path());
      if (node != null && tree.has(node) && !keptPaths.contains(origin.path())) {
        node.remove();
        int zone = match.placeOf(Selections.ends(origin.link())[0]);
        if (superseded.putIfAbsent(zone + " " + origin.link().name(), node) != null) {
          giveUp(node, tree);
        }
      }
    }
    dropOthers(source, match, tree);
    List<Link> links = form.linked().links();
    for (int place = 0; place < links.size(); place++) {
      List<NewNode> added = kept.containsKey(place) ? List.of() : builder.add(place);
      Link link = links.get(place);
      NewNode old =
          added.isEmpty() ? null : superseded.remove(Selections.ends(link)[0] + " " + link.name());
      if (old != null) {
        inherit(old, added.get(0), tree);
      }
    }
    superseded.values().forEach(node -> giveUp(node, tree));
    for (NewNode holder : tree.all("ZoneGridConnectivity_t")) {
      if (holder.children().isEmpty() && !match.keepsAll()) {
        holder.remove();
      }
    }
  }

  private static boolean isThere(EditedTree tree, LinkOrigin origin) {
    NewNode node = tree.at(origin.path());
    return node != null && tree.has(node);
  }

  /** Drops what the mesh knows nothing of, such as overset joins, if either end has new numbers. */
  private static void dropOthers(SourceTree source, ZoneMatch match, EditedTree tree) {
    Set<String> rebuilt = match.rebuiltPaths();
    for (NewNode connection : tree.all("GridConnectivity_t", "GridConnectivity1to1_t")) {
      String path = tree.pathOf(connection);
      String zone = path.replaceFirst("(/[^/]*){2}$", "");
      NewNode donor = tree.referredToBy(connection, "Zone_t");
      boolean lacksDonor =
          donor == null
              ? !source.tree().isWhole() && connection.text().contains("/")
              : rebuilt.contains(tree.pathOf(donor));
      if (lacksDonor || rebuilt.contains(zone)) {
        tree.drop(connection);
      }
    }
  }

  /** Moves what the user has said of a connection to the new one of its name. */
  private static void inherit(NewNode old, NewNode connection, EditedTree tree) {
    for (NewNode child : old.children()) {
      if (child.label().matches("Descriptor_t|Ordinal_t")
          && connection.named(child.name()) == null) {
        connection.adopt(child);
      }
    }
    dropExtras(old, tree);
  }

  /** Its sides now share their nodes, or are joined under another name. */
  private static void giveUp(NewNode old, EditedTree tree) {
    dropExtras(old, tree);
    tree.replace(old);
  }

  private static void dropExtras(NewNode old, EditedTree tree) {
    for (NewNode child : old.children()) {
      if (child.label().equals("GridConnectivityProperty_t")) {
        child.children().stream()
            .filter(part -> !part.label().equals("Periodic_t"))
            .forEach(tree::drop);
      } else if (!OF_THE_LINK.matcher(child.label()).matches()
          && !child.label().matches("Descriptor_t|Ordinal_t")) {
        tree.drop(child);
      }
    }
  }
}
