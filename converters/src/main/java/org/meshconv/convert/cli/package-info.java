/**
 * The command line. {@code Main} picks a {@code Command}, {@code Arguments} parses its words, and
 * all output goes through the {@code Console}. Only this package prints, or spells an option as a
 * flag. A new command is a class here and a line in {@code Main.commands}.
 */
package org.meshconv.convert.cli;
