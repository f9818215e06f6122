/**
 * HOPR mesh files, as FLEXI and PICLas read them: the format with its options, and the reading of
 * one rank's share of a file.
 */
package org.meshconv.hopr;
