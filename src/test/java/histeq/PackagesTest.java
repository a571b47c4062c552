package histeq;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackagesTest {
  private static final List<String> ORDER =
      List.of(
          "steps",
          "internal",
          "internal.engine",
          "image",
          "histogram",
          "global",
          "local",
          "io.format",
          "io",
          "figure.draw",
          "figure",
          "exercise",
          "notebook.shell",
          "notebook",
          "jupyter",
          "site",
          "grading.platform",
          "grading",
          "cli");
  private static final Map<String, List<String>> LIBRARIES =
      Map.ofEntries(
          Map.entry("io.format", List.of("com.twelvemonkeys..")),
          Map.entry(
              "figure.draw",
              List.of(
                  "org.knowm.xchart..",
                  "org.apache.batik..",
                  "org.apache.pdfbox..",
                  "de.rototor..",
                  "org.w3c.dom")),
          Map.entry(
              "figure", List.of("org.knowm.xchart..", "tech.tablesaw..", "com.google.gson..")),
          Map.entry("exercise", List.of("org.junit.jupiter.api", "org.opentest4j")),
          Map.entry(
              "notebook.shell",
              List.of(
                  "io.github.spencerpark..",
                  "jdk.jshell..",
                  "com.sun.source..",
                  "org.objectweb.asm")),
          Map.entry(
              "notebook",
              List.of(
                  "io.github.spencerpark..",
                  "com.google.gson",
                  "jdk.jshell..",
                  "com.sun.source..",
                  "org.zeromq")),
          Map.entry("jupyter", List.of("com.google.gson..")),
          Map.entry("site", List.of("com.google.gson..")),
          Map.entry(
              "grading.platform",
              List.of("org.apache.commons.csv", "org.w3c.dom", "org.xml.sax..")),
          Map.entry("grading", List.of("com.sun.net.httpserver", "com.google.gson..")),
          Map.entry("cli", List.of("picocli", "org.apache.commons.csv", "com.google.gson..")));
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("histeq");

  @Test
  void eachPackageUsesOnlyThoseAboveItAndItsOwnLibraries() {
    List<String> above = new ArrayList<>(List.of("java..", "javax..", "org.jspecify.."));
    for (String name : ORDER) {
      above.add("histeq." + name);
      String[] allowed =
          Stream.concat(above.stream(), LIBRARIES.getOrDefault(name, List.of()).stream())
              .toArray(String[]::new);
      classes()
          .that()
          .resideInAPackage("histeq." + name)
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(allowed)
          .check(MAIN);
    }
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    noClasses()
        .should()
        .resideOutsideOfPackages(
            ORDER.stream().map(name -> "histeq." + name).toArray(String[]::new))
        .check(MAIN);
  }
}
