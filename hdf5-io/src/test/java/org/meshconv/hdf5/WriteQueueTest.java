package org.meshconv.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WriteQueueTest {
  private static ByteBuffer piece(int value) {
    return Buffers.take(ByteOrder.LITTLE_ENDIAN).putInt(value).flip();
  }

  @Test
  void oneThreadAtATimeWritesAllThatAnyHasHandedOver() throws Exception {
    int[] file = new int[1 + 4 * 500];
    AtomicInteger writers = new AtomicInteger();
    AtomicInteger mostWriters = new AtomicInteger();
    ByteTarget target =
        new WriteQueue(
                (offset, bytes) -> {
                  mostWriters.accumulateAndGet(writers.incrementAndGet(), Math::max);
                  Thread.yield();
                  file[(int) offset] = bytes.getInt();
                  writers.decrementAndGet();
                })
            .from(1);
    List<Thread> threads = new ArrayList<>();
    for (int first = 0; first < file.length - 1; first += 500) {
      int from = first;
      threads.add(
          new Thread(
              () ->
                  IntStream.range(from, from + 500)
                      .forEach(at -> target.writeAndRecycle(at, piece(at + 1)))));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(file).isEqualTo(IntStream.range(0, file.length).toArray());
    assertThat(mostWriters).hasValue(1);
  }

  @Test
  void aFailureReachesTheWriterAndLeavesTheTurnFree() {
    List<Long> written = new ArrayList<>();
    ByteTarget target =
        new WriteQueue(
                (offset, bytes) -> {
                  if (offset == 0) {
                    throw new UncheckedIOException(new IOException("No space left"));
                  }
                  written.add(offset);
                })
            .from(0);
    assertThatThrownBy(() -> target.writeAndRecycle(0, piece(1)))
        .hasMessageContaining("No space left");
    target.writeAndRecycle(4, piece(2));
    assertThat(written).containsExactly(4L);
  }
}
