package org.meshconv.ops.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

class WorkersTest {
  private static Context threads(int count) {
    return Context.of(Options.NONE.with(Context.THREADS, count));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void theChunksDoNotDependOnTheThreads(int count) {
    List<String> chunks = Collections.synchronizedList(new ArrayList<>());
    Workers.run(threads(count), "counting", 10, 4, (from, to) -> chunks.add(from + "-" + to));
    assertThat(chunks).containsExactlyInAnyOrder("0-4", "4-8", "8-10");
    assertThat(Workers.chunks(10, 4)).isEqualTo(3);
  }

  @Test
  void eachThreadGetsABodyOfItsOwn() {
    AtomicInteger bodies = new AtomicInteger();
    Workers.runEach(
        threads(3),
        "counting",
        100,
        1,
        () -> {
          bodies.incrementAndGet();
          return (from, to) -> {};
        });
    assertThat(bodies).hasValue(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void ofSeveralFailuresTheFirstChunksIsThrown(int count) {
    Workers.Chunk failing =
        (from, to) -> {
          if (from >= 30) {
            throw new BadInputException("chunk " + from);
          }
        };
    assertThatThrownBy(() -> Workers.run(threads(count), "failing", 100, 10, failing))
        .isInstanceOf(BadInputException.class)
        .hasMessage("chunk 30");
  }

  @Test
  void anErrorComesThroughAsItIs() {
    Error error = new OutOfMemoryError();
    assertThatThrownBy(
            () ->
                Workers.run(
                    threads(2),
                    "failing",
                    9,
                    1,
                    (from, to) -> {
                      throw error;
                    }))
        .isSameAs(error);
  }

  @Test
  void aCancelledLoopRunsNoFurtherChunk() {
    AtomicInteger chunks = new AtomicInteger();
    Progress progress =
        new Progress() {
          @Override
          public void update(String stage, double fraction) {}

          @Override
          public boolean isCancelled() {
            return chunks.get() == 2;
          }
        };
    Context context = new Context(threads(1).options(), new Report(), progress, Set.of());
    assertThatThrownBy(
            () -> Workers.run(context, "counting", 9, 1, (from, to) -> chunks.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(chunks).hasValue(2);
  }

  @Test
  void anInterruptedCallerStillGetsAllChunksAndStaysInterrupted() {
    AtomicInteger chunks = new AtomicInteger();
    Thread.currentThread().interrupt();
    Workers.run(threads(4), "counting", 50, 1, (from, to) -> chunks.incrementAndGet());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(chunks).hasValue(50);
  }
}
