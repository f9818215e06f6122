/**
 * Measures whole processes, ours beside their peers, on generated meshes. {@code benchmarks/run}
 * starts it. A new measurement is a row in {@code Job}, and a new input a case in {@code
 * InputFiles}.
 */
package org.meshconv.benchmarks;
