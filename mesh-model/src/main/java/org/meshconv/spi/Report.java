package org.meshconv.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a conversion wrote, and all that it dropped, renamed, rounded or guessed. Thread-safe. */
public final class Report {
  /** What is known of a note besides its words. */
  private record Detail(NoteCode code, String finding) {}

  private final Map<Note, Detail> notes = new LinkedHashMap<>();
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

  /** Adds a note with the code {@link NoteCode#OTHER}, unless the same one is there. */
  public synchronized void add(Kind kind, String message) {
    notes.putIfAbsent(new Note(kind, message), new Detail(NoteCode.OTHER, message));
  }

  /** Adds a note of its code's kind, unless the same one is there. */
  public void add(NoteCode code, String message) {
    add(code, message, "");
  }

  /**
   * Adds a note whose message ends in advice on how to avoid it, unless the same one is there.
   *
   * @param finding what happened, and where
   * @param advice the remedy, which may name a command-line flag; or an empty text
   */
  public synchronized void add(NoteCode code, String finding, String advice) {
    String message = advice.isEmpty() ? finding : finding + "; " + advice;
    notes.putIfAbsent(new Note(code.kind(), message), new Detail(code, finding));
  }

  /** Returns the code of one of this report's notes; for any other note, {@link NoteCode#OTHER}. */
  public synchronized NoteCode codeOf(Note note) {
    Detail detail = notes.get(note);
    return detail == null ? NoteCode.OTHER : detail.code;
  }

  /** Returns a note's message without the advice that ends it. */
  public synchronized String findingOf(Note note) {
    Detail detail = notes.get(note);
    return detail == null ? note.message : detail.finding;
  }

  /** Returns the notes in the order in which they were made. */
  public synchronized List<Note> notes() {
    return List.copyOf(notes.keySet());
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
