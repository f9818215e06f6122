package org.meshconv.cgns.source;

import org.meshconv.cgns.sids.Conversion;
import org.meshconv.model.Field;

/**
 * The array that a field was read from.
 *
 * @param path the node's path
 * @param field the field
 * @param conversion what was applied to the stored values
 */
public record FieldOrigin(String path, Field field, Conversion conversion) {}
