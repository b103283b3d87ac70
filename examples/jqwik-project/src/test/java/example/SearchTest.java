package example;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.Flag;
import io.ttfuzz.jqwik.SearchCheck;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Run {@code mvn test -Dbroken} to see what a failure looks like. */
class SearchTest {
  private static final SearchCheck MY_SEARCH =
      SearchCheck.of(Boolean.getBoolean("broken") ? BrokenSearch::new : MySearch::new);

  @Property(tries = 20_000, seed = "1")
  void mySearchHasAWitness(@ForAll Case generated) {
    MY_SEARCH.assertPasses(generated);
  }

  @Property(tries = 20_000, seed = "1")
  void theEngineHasAWitness(@ForAll Case generated) {
    SearchCheck.of(EngineUnderTest::new).assertPasses(generated);
  }

  @TestFactory
  Stream<DynamicTest> savedCasesPass() {
    return MY_SEARCH.savedCases(Path.of("src/test/cases"));
  }

  /** Stores a value that ties with alpha as exact, though it is only an upper bound. */
  static final class BrokenSearch extends MySearch {
    @Override
    protected Flag flag(int value, int alpha, int beta) {
      return super.flag(value, alpha - 1, beta);
    }
  }
}
