package histeq.exercise;

import histeq.figure.View;
import histeq.internal.Text;

/** What a check found. It never stops a notebook, so Run All goes on past an exercise. */
public record Verdict(Status status, String message) implements View.Source {

  /** How an exercise stands. */
  public enum Status {
    CORRECT("✓", "#009e73"),
    WRONG("✗", "#d55e00"),
    NOT_ATTEMPTED("○", "#8a929c");

    private final String sign;
    private final String color;

    Status(String sign, String color) {
      this.sign = sign;
      this.color = color;
    }
  }

  @Override
  public View view() {
    return View.of(
        toString(),
        "<div style=\"border-left:5px solid "
            + status.color
            + ";padding:0.4em 0.8em;white-space:pre-wrap\">"
            + Text.html(toString())
            + "</div>");
  }

  @Override
  public String toString() {
    return status.sign + " " + message;
  }
}
