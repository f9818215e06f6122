package org.meshconv.spi;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a conversion wrote, and all that it dropped, renamed, rounded or guessed. Thread-safe. */
public final class Report {
  private final Set<Note> notes = new LinkedHashSet<>();
  private @Nullable Summary summary;

  /** Makes an empty report. */
  public Report() {}

  /** The kinds of notes. */
  public enum Kind {
    /** Something was done that keeps the mesh's meaning. */
    NOTE,
    /** The mesh is doubtful. */
    WARNING,
    /** The source left something open, and a choice was made. */
    GUESSED,
    /** A name changed. */
    RENAMED,
    /** Positions or values changed. */
    ROUNDED,
    /** Something of the source is not in the result. */
    DROPPED;

    /** Returns whether strict mode refuses a result with such a note. */
    public boolean isLossOrGuess() {
      return this != NOTE && this != WARNING;
    }
  }

  /**
   * One remark.
   *
   * @param kind what happened
   * @param message to what, where, and the remedy if there is one
   */
  public record Note(Kind kind, String message) {
    // Spelled out, because linking the generated methods costs tens of milliseconds at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Note note && kind == note.kind && message.equals(note.message);
    }

    @Override
    public int hashCode() {
      return message.hashCode();
    }

    @Override
    public String toString() {
      return kind.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
  }

  /** Adds a note, unless the same one is there. */
  public synchronized void add(Kind kind, String message) {
    notes.add(new Note(kind, message));
  }

  /** Returns the notes in the order in which they were made. */
  public synchronized List<Note> notes() {
    return List.copyOf(notes);
  }

  /** Records what was written. */
  public synchronized void summarize(Summary written) {
    summary = written;
  }

  /** Returns what was written. */
  public synchronized Optional<Summary> summary() {
    return Optional.ofNullable(summary);
  }
}
