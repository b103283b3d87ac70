package io.ttfuzz.internal.play;

import io.ttfuzz.game.Flag;
import io.ttfuzz.game.Step;
import io.ttfuzz.internal.game.Feature;
import io.ttfuzz.internal.game.FlatCase;
import io.ttfuzz.internal.game.Steps;
import io.ttfuzz.internal.play.Observer.Detail;
import io.ttfuzz.search.OwnTableSearch;
import io.ttfuzz.search.TableListener;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one case through an {@link OwnTableSearch}. */
final class OwnTableCase implements TableListener {
  private static final int UNLIMITED = 0;

  private final OwnTableSearch search;
  private final Traits traits;
  private final FlatCase source;
  private final Observer observer;
  private final WatchedGame game;
  private OwnTableSearch.@Nullable Searcher searcher;
  private int capacity = UNLIMITED;

  OwnTableCase(OwnTableSearch search, Traits traits, FlatCase source, Observer observer) {
    this.search = search;
    this.traits = traits;
    this.source = source;
    this.observer = observer;
    this.game = new WatchedGame(source.game());
  }

  void play() {
    for (int index = 0; index < source.stepCount(); index++) {
      Step step = source.step(index);
      if (step instanceof Step.Call call) {
        call(index, traits.given(call));
      } else if (traits.emptiesOwnTable(step)) {
        capacity = step instanceof Step.Resize resize ? resize.capacity() : capacity;
        searcher = null;
        observer.noted(Detail.CLEARED);
      }
    }
  }

  @Override
  public void stored(int node, int value, int depth, Flag flag) {
    observer.stored(
        Objects.checkIndex(node, game.size()),
        Entries.pack(traits.scale().toCase(value), Entries.packable(depth), flag));
  }

  @Override
  public void hit(int node) {
    observer.hit(Objects.checkIndex(node, game.size()));
  }

  private void call(int index, Step.Call call) {
    Scale scale = traits.scale();
    observer.called(index, call);
    OwnTableSearch.Searcher current = searcher == null ? newSearcher() : searcher;
    searcher = current;
    game.startCall();
    OwnTableSearch.Result result =
        current.search(Steps.withWindow(call, scale.toOwn(call.alpha()), scale.toOwn(call.beta())));
    if (observer.recordsInside()) {
      game.touched().forEach(node -> observer.noted(Detail.TOUCHED, node));
    }
    List<Integer> line = current.lastLine();
    if (!line.isEmpty()) {
      observer.line(line.stream().mapToInt(Integer::intValue).toArray(), line.size());
    }
    observer.returned(scale.toCase(result.value()), result.move(), 0);
  }

  private OwnTableSearch.Searcher newSearcher() {
    OwnTableSearch.Searcher fresh = search.newGame(game);
    if (capacity != UNLIMITED) {
      fresh.limitTable(capacity);
    }
    if (traits.has(Feature.TABLE)) {
      fresh.reportTableTo(this);
    }
    return fresh;
  }
}
