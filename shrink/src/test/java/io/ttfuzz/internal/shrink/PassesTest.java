package io.ttfuzz.internal.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import io.ttfuzz.game.Case;
import io.ttfuzz.game.CaseFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The passes overlap, so a whole shrink hides the loss of one. Here each works alone. */
class PassesTest {
  private static final Case SOURCE =
      CaseFile.parse(
          """
          a 70 W b c
          b -20 B d e
          c 35 B e
          d 15 W f
          e -60 W f g
          f 5 B
          g -81 B
          @mate g
          @capture a c
          @store d value=5 depth=1 flag=exact
          @table capacity=3
          @search a alpha=-50 beta=60 depth=3 stop=7
          @evict b at=4
          @search b alpha=-M6 beta=9 depth=2
          """);

  /** Each row: a pass, and lines of what it leaves if every smaller case still fails. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DropSteps                | b 5 B;@store a value=5 depth=1 flag=exact;
      Reroot                   | @search d alpha=-60 beta=50 depth=0 stop=7;@evict a at=4;@search d alpha=-M4
      SearchInsteadOfInjecting | @capture a c;@search d alpha=4 beta=5 depth=1;@table
      DropMoves                | @ttfuzz 2;a 5 W;b 70 W;c -20 B;@store
      DropLevels               | @ttfuzz 2;a 15 W b;b 5 B;@store
      MergeNodes               | @ttfuzz 2;a 70 W b b;b 5 B;@capture
      DropMarks                | g -81 B;@store d value=5 depth=1 flag=exact;@table
      DropMarks                | @search b alpha=-82 beta=9
      LowerDepths              | depth=0 flag=exact;@table capacity=3 replace=oldest;@search a alpha=-50 beta=60 depth=0
      SimplifySteps            | capacity=1 replace=oldest;@search a alpha=-inf beta=inf depth=3;@evict b;
      CompactValues            | a 0 W b c;b 0 B d e;c 0 B e;d 0 W f;e 0 W f g;f 0 B;g 0 B;
      CompactValues            | @search a alpha=0 beta=1
      Reorder                  | @capture a c;@evict b at=4;@search a
      """)
  void eachPassDoesItsJobAlone(String name, String result) {
    Pass pass =
        Pass.ALL.stream()
            .filter(each -> each.getClass().getSimpleName().equals(name))
            .findFirst()
            .orElseThrow();
    Case best = SOURCE;
    for (Case next = best; next != null; next = firstSmaller(pass, best)) {
      best = next;
    }
    assertThat(best.toString().replace('\n', ';')).contains(result);
  }

  private static Case firstSmaller(Pass pass, Case source) {
    List<Edit> edits = new ArrayList<>();
    pass.propose(source, edits);
    Rebuilder rebuilder = new Rebuilder(SOURCE);
    return edits.stream()
        .flatMap(edit -> Stream.ofNullable(rebuilder.apply(source, edit, true)))
        .filter(candidate -> new Size(candidate).compareTo(new Size(source)) < 0)
        .findFirst()
        .orElse(null);
  }
}
