package org.meshconv.cgns.source;

import org.meshconv.model.Group;
import org.meshconv.model.Selection;

/**
 * The node that one part of a group was read from.
 *
 * @param path the path of a BC_t, a ZoneSubRegion_t, a zone's FamilyName_t, or a section
 * @param part the part
 * @param name what the file calls the group
 * @param family the path of its Family_t, or an empty text
 * @param type a patch's BCType, which may be its family's
 * @param group the group as it was read
 * @param needsPatch whether the part is a boundary's, and no sound BC_t says so
 */
public record PartOrigin(
    String path,
    Selection part,
    String name,
    String family,
    String type,
    Group group,
    boolean needsPatch) {}
