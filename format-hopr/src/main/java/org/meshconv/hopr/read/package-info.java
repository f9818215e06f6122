/**
 * Reads HOPR files. The {@code Stored} classes each read and check one table, {@code MeshAssembler}
 * makes the model of them, and the audits compare what a file states twice.
 */
package org.meshconv.hopr.read;
