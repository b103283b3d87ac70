package io.ttfuzz.internal.core;

import io.ttfuzz.internal.page.ReportFiles;
import io.ttfuzz.internal.page.Templates;
import io.ttfuzz.internal.page.Wording;
import io.ttfuzz.internal.text.Text;
import java.util.Map;

/**
 * A failure that has been through the driver.
 *
 * @param cause its name without the search's
 * @param fields what {@code check --json} says of it besides what it says of every failure
 */
public record Finding(
    Failure failure,
    Repeat repeat,
    String cause,
    Wording wording,
    CaseSize size,
    BlamedStore blame,
    Map<String, ?> fields,
    Page.Renderer renderer) {
  /** How the cause ends of a finding whose run ended before it was shrunk. */
  public static final String UNSHRUNK = "-unshrunk";

  /** A store, by the number of its step from 1 and the name of its node. */
  public record BlamedStore(int step, String node) {
    public static final BlamedStore NONE = new BlamedStore(0, "");
  }

  public Finding {
    wording = repeat == Repeat.STEADY ? wording : wording.and(repeat.sentence);
  }

  /** Describes a failure as it was seen. This leaves the search alone, so any thread may ask. */
  public static Finding unshrunk(Failure seen) {
    String name = seen.variety().isEmpty() ? Text.label(seen.signature().kind()) : seen.variety();
    Wording wording =
        Wording.of("The search failed on this case: " + seen.signature() + ".")
            .and("The run ended before it could shrink the case. 'replay' does that.");
    return new Finding(
        seen,
        Repeat.UNCONFIRMED,
        name + UNSHRUNK,
        wording,
        seen.size(),
        BlamedStore.NONE,
        Map.of(),
        model ->
            Map.of(ReportFiles.PAGE, Templates.render(Templates.class, "unshrunk.html", model)));
  }
}
