package org.meshconv.gambit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meshconv.io.Names;
import org.meshconv.model.Group;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Gathers a file's sets into groups whose names differ. */
final class GroupCollector {
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final Report report;

  GroupCollector(Report report) {
    this.report = report;
  }

  /** Sets of one name and kind add up. A boundary takes its name from a group of cells. */
  void add(Group group) {
    Group known = groups.get(group.name());
    if (known == null) {
      groups.put(group.name(), group);
    } else if (known.isBoundary() == group.isBoundary()) {
      groups.put(
          group.name(),
          known.withParts(Stream.concat(known.parts().stream(), group.parts().stream()).toList()));
    } else if (known.isBoundary()) {
      addRenamed(group);
    } else {
      addRenamed(known);
      groups.put(group.name(), group);
    }
  }

  List<Group> groups() {
    return List.copyOf(groups.values());
  }

  private void addRenamed(Group cells) {
    String name = Names.of(groups()).claim(cells.name());
    groups.put(name, Group.of(name, cells.number(), cells.parts()));
    report.add(
        NoteCode.NAME_FITTED,
        "the group of cells '"
            + cells.name()
            + "' is now '"
            + name
            + "', because a boundary has its name");
  }
}
