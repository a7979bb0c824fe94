package dev.curryleaf.processor.type;

/**
 * What a generated class takes over from the type that it is generated for.
 *
 * @param packageNullMarked whether the generated class is null-marked without saying so
 * @param jspecifyPresent whether JSpecify's annotations can be named at all
 * @param leaksRequiredModules whether its public members could draw the {@code exports} lint
 * @param eclipse whether ecj will compile it
 */
public record Host(
    ClassFacts facts,
    boolean isPublic,
    boolean nullMarked,
    boolean packageNullMarked,
    boolean jspecifyPresent,
    boolean leaksRequiredModules,
    boolean eclipse) {}
