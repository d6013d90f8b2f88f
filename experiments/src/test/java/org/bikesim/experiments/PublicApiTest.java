package org.bikesim.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Resources;
import org.junit.jupiter.api.Test;

/** Every line of public-api.txt is a promise to users, so none comes or goes by accident. */
class PublicApiTest {
  private static final List<String> API =
      Product.CLASSES.stream()
          .filter(type -> !type.getPackageName().contains(".internal"))
          .sorted(Comparator.comparing(JavaClass::getName))
          .<Class<?>>map(JavaClass::reflect)
          .filter(PublicApiTest::isVisible)
          .flatMap(PublicApiTest::lines)
          .toList();

  @Test
  void theApiIsTheOneOnRecord() throws IOException {
    Files.write(Path.of("target", "public-api.txt"), API);
    assertThat(API)
        .as("If the change is meant, copy experiments/target/public-api.txt to src/test/resources")
        .containsExactlyElementsOf(Resources.text(getClass(), "/public-api.txt").lines().toList());
  }

  @Test
  void allThatTheFirstReleaseOfferedIsStillThere() {
    List<String> released =
        Resources.text(getClass(), "/release-0.1.0/public-api.txt").lines().toList();

    assertThat(withTheirTypes(API)).containsAll(withTheirTypes(released));
  }

  /** Many types have members that read alike. */
  private static List<String> withTheirTypes(List<String> lines) {
    List<String> qualified = new ArrayList<>();
    String type = "";
    for (String line : lines) {
      type = line.startsWith(" ") ? type : line;
      qualified.add(type + line);
    }
    return qualified;
  }

  @Test
  void theApiShowsNoInternalType() {
    assertThat(API).isNotEmpty().noneMatch(line -> line.contains(".internal."));
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<String> lines(Class<?> type) {
    String parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class && parent != Serializable.class)
            .map(Type::getTypeName)
            .map(name -> " : " + name)
            .collect(Collectors.joining());
    Stream<String> members =
        Stream.of(
                Stream.of(type.getInterfaces())
                    .filter(Serializable.class::equals)
                    .map(any -> "public serializable"),
                Stream.of(type.getDeclaredFields()).map(Field::toGenericString),
                Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                Stream.of(type.getDeclaredMethods())
                    .filter(method -> !method.isSynthetic())
                    .map(Method::toGenericString))
            .flatMap(Function.identity())
            .filter(line -> line.startsWith("public ") || line.startsWith("protected "))
            .map(line -> "  " + line.replace(type.getName() + ".", ""))
            .sorted();
    return Stream.concat(Stream.of(type.toGenericString() + parents), members)
        .map(line -> line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""));
  }
}
