package org.meshconv.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContextTest {
  private final List<String> heard = new ArrayList<>();
  private final Progress stopsAfterOne =
      new Progress() {
        @Override
        public void update(String stage, double fraction) {
          heard.add(stage + " " + fraction);
        }

        @Override
        public boolean isCancelled() {
          return !heard.isEmpty();
        }
      };
  private final Context context =
      new Context(Options.NONE, new Report(), stopsAfterOne, Set.of(Feature.FIELDS));

  @Test
  void progressIsToldUntilTheCallerCancels() {
    context.progress("reading", 0.5);
    context.withoutProgress().progress("sorting", 0);
    assertThatThrownBy(() -> context.with(Options.NONE, new Report()).progress("writing", 0))
        .isInstanceOf(CancellationException.class)
        .hasMessage("cancelled while writing");
    assertThat(heard).containsExactly("reading 0.5");
  }

  @Test
  void aDerivedContextWantsTheSameFeatures() {
    Report other = new Report();
    Context derived = context.with(Options.NONE, other).withoutProgress();
    assertThat(derived.report()).isSameAs(other);
    assertThat(Feature.values()).filteredOn(derived::wants).containsExactly(Feature.FIELDS);
    assertThat(Feature.values()).allMatch(Context.of(Options.NONE)::wants);
  }

  @Test
  void allCoresAreUsedUnlessANumberIsGiven() {
    assertThat(context.threads()).isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(
            Context.of(Options.NONE.with(Context.THREADS, Context.THREADS.parse("37"))).threads())
        .isEqualTo(37);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "10000", "many"})
  void anAbsurdNumberOfThreadsIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Context.THREADS.parse(text));
  }
}
