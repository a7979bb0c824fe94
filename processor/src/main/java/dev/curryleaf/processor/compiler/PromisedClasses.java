package dev.curryleaf.processor.compiler;

import com.palantir.javapoet.ClassName;
import dev.curryleaf.processor.model.type.ClassFacts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The classes that are about to be generated, and that signatures may therefore name. */
public final class PromisedClasses {
  private final Map<String, List<ClassFacts>> bySimpleName = new HashMap<>();

  PromisedClasses() {}

  /** Promises these and no others. */
  public void replaceWith(Collection<ClassFacts> classes) {
    bySimpleName.clear();
    for (ClassFacts each : classes) {
      bySimpleName
          .computeIfAbsent(each.name().simpleName(), key -> new ArrayList<>())
          .add(each);
    }
  }

  /** The promised class, or the class inside it, that an unresolved name in a package means. */
  public Optional<ClassFacts> find(String written, String packageName) {
    List<String> words = List.of(written.split("\\.", -1));
    for (int i = 0; i < words.size(); i++) {
      List<ClassFacts> namesakes = bySimpleName.getOrDefault(words.get(i), List.of());
      String wanted = i == 0 ? packageName : String.join(".", words.subList(0, i));
      // Processors cannot see imports, so a simple name means the only promised class that has it.
      boolean imported = i == 0 && namesakes.size() == 1;
      for (ClassFacts topLevel : namesakes) {
        if (imported || topLevel.name().packageName().equals(wanted)) {
          return Optional.of(inside(topLevel, words.subList(i + 1, words.size())));
        }
      }
    }
    return Optional.empty();
  }

  private static ClassFacts inside(ClassFacts topLevel, List<String> members) {
    ClassName name = topLevel.name();
    for (String member : members) {
      name = name.nestedClass(member);
    }
    return members.isEmpty()
        ? topLevel
        : new ClassFacts(name, null, false, false, topLevel.deprecation(), false);
  }
}
