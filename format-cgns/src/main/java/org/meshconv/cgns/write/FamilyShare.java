package org.meshconv.cgns.write;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Condition;
import org.meshconv.model.Selection;

/**
 * What one zone has of a group.
 *
 * @param family the name of the group's Family_t
 * @param reference how a FamilyName_t refers to that
 * @param condition the condition, if the group is a boundary
 * @param parts the group's selections in that zone
 */
public record FamilyShare(
    String family, String reference, @Nullable Condition condition, List<Selection> parts) {}
