package org.meshconv.cgns.sids;

import java.util.List;
import org.meshconv.model.Attachment;

/**
 * What a CGNS base says of itself.
 *
 * @param name the base's name
 * @param physicalDimension the number of coordinates
 */
public record BaseInfo(String name, int physicalDimension) implements Attachment {
  @Override
  public String format() {
    return "cgns";
  }

  @Override
  public List<String> contents() {
    return List.of();
  }
}
