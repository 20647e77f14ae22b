package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each type that the build declares for want of a Rodin, against Rodin's own. */
class DeclarationScenarios {
  /** Takes from Rodin only what is not declared, such as the AST and Eclipse. */
  private static final class DeclarationsFirst extends URLClassLoader {
    DeclarationsFirst(URL[] classes) {
      super(classes, DeclarationScenarios.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (findResource(name.replace('.', '/') + ".class") == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @TestFactory
  Stream<DynamicTest> declarationsMatchRodin() throws IOException {
    Path classes = Scenarios.path("declarations");
    List<String> names;
    try (Stream<Path> files = Files.walk(classes)) {
      names =
          files
              .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.endsWith(".class") && !name.endsWith("package-info.class"))
              .map(name -> name.substring(0, name.lastIndexOf('.')))
              .toList();
    }
    assertThat(names).isNotEmpty();
    return names.stream().map(name -> dynamicTest(name + " is as declared", () -> check(name)));
  }

  private static void check(String name) throws IOException, ReflectiveOperationException {
    URL[] classes = {Scenarios.path("declarations").toUri().toURL()};
    try (URLClassLoader loader = new DeclarationsFirst(classes)) {
      Class<?> declared = loader.loadClass(name);
      assertThat(declared.getClassLoader()).isSameAs(loader);
      Class<?> real = Class.forName(name);
      assertThat(real.getModifiers()).as("modifiers").isEqualTo(declared.getModifiers());
      for (Class<?> supertype : declared.getInterfaces()) {
        assertThat(Class.forName(supertype.getName())).isAssignableFrom(real);
      }
      if (!declared.isInterface()) {
        assertThat(Class.forName(declared.getSuperclass().getName())).isAssignableFrom(real);
      }
      checkMembers(declared, real);
    }
  }

  private static void checkMembers(Class<?> declared, Class<?> real)
      throws ReflectiveOperationException {
    for (Method method : declared.getDeclaredMethods()) {
      assertThat(List.of(real.getMethods()))
          .map(DeclarationScenarios::signature)
          .contains(signature(method));
    }
    for (Constructor<?> constructor : declared.getConstructors()) {
      assertThat(List.of(real.getConstructors()))
          .map(Constructor::toGenericString)
          .contains(constructor.toGenericString());
    }
    // The compiler copies constants into our classes, so their values matter too.
    for (Field field : declared.getFields()) {
      assertThat(real.getField(field.getName()).get(null))
          .as(field.getName())
          .isEqualTo(field.get(null));
    }
  }

  private static String signature(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + Arrays.toString(method.getGenericParameterTypes())
        + " throws "
        + Arrays.toString(method.getExceptionTypes());
  }
}
