package histeq.cli;

import histeq.internal.Text;
import java.util.List;

/** The methods of {@code histeq enhance}, each with the options that belong to it. */
enum Method {
  EQUALIZE("--formula");

  private final String options;

  Method(String options) {
    this.options = options;
  }

  List<String> options() {
    return List.of(options.split(" "));
  }

  @Override
  public String toString() {
    return Text.name(this);
  }
}
