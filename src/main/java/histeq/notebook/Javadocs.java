package histeq.notebook;

import histeq.notebook.shell.Evaluator;
import histeq.notebook.shell.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import jdk.jshell.SourceCodeAnalysis.Documentation;

/** Shift+Tab. JShell finds the signatures, but it reads comments from the JDK's sources alone. */
record Javadocs(Evaluator evaluator) {
  /** A class, a member of it, and the parameters, in a signature without type arguments. */
  private static final Pattern SIGNATURE =
      Pattern.compile("(?:\\S+ )?((?:\\w+\\.)*?[A-Z]\\w*)([.\\w]*)(\\(.*\\)|)(?:[: ].*)?");

  /**
   * Help for the name at the cursor, or for the call round it; failing those, a variable's type.
   */
  String at(String code, int cursor) {
    List<Documentation> found = List.of();
    for (String question : Cursor.questions(code, cursor)) {
      List<Documentation> answer = ask(question);
      if (!answer.isEmpty() && !answer.get(0).signature().matches("\\w+:.*")) {
        found = answer;
        break;
      } else if (!answer.isEmpty()) {
        found = ask(answer.get(0).signature().replaceAll("^\\w+:|[<\\[].*", ""));
      }
    }
    List<String> entries = new ArrayList<>();
    List<String> classes = new ArrayList<>();
    for (Documentation one : found) {
      String signature = one.signature();
      String comment = Objects.requireNonNullElse(one.javadoc(), "");
      Declared declared = declaration(signature).orElse(null);
      if (declared != null) {
        signature =
            declared.withParameterNames(signature).replaceAll("histeq\\.\\w+\\.(?=.*\\))", "");
        comment = declared.comment();
        Element owner = declared.owner();
        if (comment.isEmpty() || declared.element().getKind() == ElementKind.CONSTRUCTOR) {
          classes.add(entry(owner.toString(), new Declared(declared.file(), owner).comment()));
        }
      }
      // A class keeps its package. An enum's constant differs from a nested class by its capitals.
      boolean isClass = erased(signature).matches("(?!.*\\.[A-Z]\\w*\\.[A-Z_\\d]+$)[\\w.]+");
      entries.add(entry(isClass ? signature : evaluator.shortened(signature), comment));
    }
    return String.join(
        "\n\n", Stream.concat(entries.stream(), classes.stream().distinct()).toList());
  }

  private List<Documentation> ask(String code) {
    return evaluator.shell().sourceCodeAnalysis().documentation(code, code.length(), true);
  }

  private Optional<Declared> declaration(String signature) {
    Matcher parts = SIGNATURE.matcher(erased(signature));
    return (parts.matches() ? ask(parts.group(1)) : List.<Documentation>of())
        .stream()
            .findFirst()
            .flatMap(
                type -> Declared.find(erased(type.signature()) + parts.group(2), parts.group(3)));
  }

  private static String entry(String signature, String comment) {
    return (signature + "\n" + PlainComment.of(comment).indent(2)).stripTrailing();
  }

  private static String erased(String signature) {
    String fewer = signature.replaceAll("<[^<>]*>", "");
    return fewer.equals(signature) ? signature : erased(fewer);
  }

  /** A class or a member in the kit's sources. */
  private record Declared(SourceFile file, Element element) {
    /** By its full name, and its parameters in brackets if it has any brackets. */
    static Optional<Declared> find(String name, String parameters) {
      return SourceFile.of(name)
          .flatMap(
              file -> {
                TypeElement type = file.task().getElements().getTypeElement(name);
                if (type != null && parameters.isEmpty()) {
                  return Optional.of(new Declared(file, type));
                }
                String owner = type == null ? name.replaceFirst("\\.\\w+$", "") : name;
                String wanted = simple(name + parameters);
                return file
                    .task()
                    .getElements()
                    .getTypeElement(owner)
                    .getEnclosedElements()
                    .stream()
                    .filter(member -> simple(member.toString()).equals(wanted))
                    .findFirst()
                    .map(member -> new Declared(file, member));
              });
    }

    /** Without qualifiers, annotations and parameters' names: "clip(long[],double)". */
    private static String simple(String member) {
      return erased(member)
          .replaceAll("@[\\w.]+ ", "")
          .replaceAll("(?<!,) \\w+(?=[,)])| |\\w+\\.(?=\\w)", "");
    }

    /** Its own comment, or that of a method that it overrides. */
    String comment() {
      String own = Objects.requireNonNullElse(file.task().getElements().getDocComment(element), "");
      if (!own.isEmpty() || element.getKind() != ElementKind.METHOD) {
        return own;
      }
      String parameters = simple(element.toString()).replaceFirst("\\w+", "");
      return supertypes(owner())
          .flatMap(type -> find(type + "." + element.getSimpleName(), parameters).stream())
          .map(Declared::comment)
          .findFirst()
          .orElse("");
    }

    Element owner() {
      return Objects.requireNonNull(element.getEnclosingElement());
    }

    private Stream<Element> supertypes(Element type) {
      return file.task().getTypes().directSupertypes(type.asType()).stream()
          .map(file.task().getTypes()::asElement)
          .flatMap(above -> Stream.concat(Stream.of(above), supertypes(above)));
    }

    String withParameterNames(String signature) {
      return element instanceof ExecutableElement method
          ? Pattern.compile("\\barg(\\d+)")
              .matcher(signature)
              .replaceAll(
                  arg -> method.getParameters().get(Integer.parseInt(arg.group(1))).toString())
          : signature;
    }
  }
}
