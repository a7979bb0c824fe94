package dev.curryleaf.processor.model.type;

import java.util.Collection;
import java.util.Set;

/**
 * The type that a class is generated for, and what the generated class takes over from it.
 *
 * @param packageNullMarked whether the generated class is null-marked without saying so
 * @param jspecifyPresent whether JSpecify's annotations can be named at all
 * @param leaksRequiredModules whether its public members could draw the {@code exports} lint
 * @param eclipse whether ecj will compile it
 * @param suppressed the warnings that its members need not suppress
 */
public record Host(
    ClassFacts facts,
    boolean isPublic,
    boolean nullMarked,
    boolean packageNullMarked,
    boolean jspecifyPresent,
    boolean leaksRequiredModules,
    boolean eclipse,
    Set<String> suppressed) {

  /** The same, for the members of a class that suppresses these warnings itself. */
  public Host suppressing(Collection<String> lints) {
    return new Host(
        facts,
        isPublic,
        nullMarked,
        packageNullMarked,
        jspecifyPresent,
        leaksRequiredModules,
        eclipse,
        Set.copyOf(lints));
  }
}
