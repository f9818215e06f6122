package org.meshconv.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Zones, the links between them, named groups and fields. Immutable, and valid once built. */
public final class Mesh {
  private final List<Zone> zones;
  private final List<Group> groups;
  private final List<Link> links;
  private final List<Field> fields;
  private final List<Attachment> attachments;
  private final Map<String, Group> groupsByName = new HashMap<>();

  /**
   * Makes a mesh.
   *
   * @throws BadInputException if two groups have one name, or a group, link or field refers to
   *     something that does not exist
   */
  public Mesh(
      List<? extends Zone> zones,
      List<Group> groups,
      List<Link> links,
      List<Field> fields,
      List<? extends Attachment> attachments) {
    this.zones = List.copyOf(zones);
    this.groups = List.copyOf(groups);
    this.links = List.copyOf(links);
    this.fields = List.copyOf(fields);
    this.attachments = List.copyOf(attachments);
    for (Group group : groups) {
      if (groupsByName.put(group.name(), group) != null) {
        throw new BadInputException("two groups are named '" + group.name() + "'");
      }
    }
    Invariants.requireValidReferences(this);
  }

  /** Returns the zones. */
  public List<Zone> zones() {
    return zones;
  }

  /** Returns all groups, boundaries included. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns the declared connections. */
  public List<Link> links() {
    return links;
  }

  /** Returns the fields. */
  public List<Field> fields() {
    return fields;
  }

  /** Returns the data that only one format understands. */
  public List<Attachment> attachments() {
    return attachments;
  }

  /** Returns the group of this name. */
  public Optional<Group> group(String name) {
    return Optional.ofNullable(groupsByName.get(name));
  }

  /** Returns the first attachment of this class. */
  public <T extends Attachment> Optional<T> attachment(Class<T> type) {
    for (Attachment attachment : attachments) {
      if (type.isInstance(attachment)) {
        return Optional.of(type.cast(attachment));
      }
    }
    return Optional.empty();
  }

  /** Returns a group's own members and those of all groups nested in it. */
  public List<Selection> members(Group group) {
    List<Selection> members = new ArrayList<>(group.parts());
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(group.children());
    while (!waiting.isEmpty()) {
      Group child = group(waiting.remove()).orElseThrow();
      if (seen.add(child.name())) {
        members.addAll(child.parts());
        waiting.addAll(child.children());
      }
    }
    return members;
  }

  /** Returns the highest dimension of any element. */
  public int dimension() {
    int dimension = 0;
    for (Zone zone : zones) {
      dimension = Math.max(dimension, zone.dimension());
    }
    return dimension;
  }

  /** Returns the number of elements of the highest dimension. */
  public long cellCount() {
    int dimension = dimension();
    long count = 0;
    for (Zone zone : zones) {
      count += zone.dimension() == dimension ? zone.cellCount() : 0;
    }
    return count;
  }

  /** Returns the highest order of any element. */
  public int order() {
    int order = 1;
    for (Zone zone : zones) {
      if (zone instanceof UnstructuredZone unstructured) {
        for (Block block : unstructured.blocks()) {
          order = Math.max(order, block instanceof ElementBlock fixed ? fixed.type().order() : 1);
        }
      }
    }
    return order;
  }

  /**
   * Returns this mesh with other groups.
   *
   * @throws BadInputException if a name repeats, or if a group or link then refers to nothing
   */
  public Mesh withGroups(List<Group> newGroups) {
    return new Mesh(zones, newGroups, links, fields, attachments);
  }

  /**
   * Returns this mesh with other links.
   *
   * @throws BadInputException if a link refers to something that does not exist
   */
  public Mesh withLinks(List<Link> newLinks) {
    return new Mesh(zones, groups, newLinks, fields, attachments);
  }

  /**
   * Returns this mesh with other fields.
   *
   * @throws BadInputException if a field does not fit its zone
   */
  public Mesh withFields(List<Field> newFields) {
    return new Mesh(zones, groups, links, newFields, attachments);
  }
}
