package org.meshconv.cgns.write;

import org.meshconv.ops.support.IntList;

/**
 * The elements that go into one Elements_t.
 *
 * @param name the name that it should have
 * @param code the elements' type
 * @param dimension the elements' dimension
 * @param ranges pairs of a first element and the one after the last, each pair within one block
 */
record NewSection(String name, int code, int dimension, IntList ranges) {}
