package dev.curryleaf.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * One class to be written.
 *
 * @param inheritedClasses the simple names of the member classes that it inherits
 * @param howToRename what the user can do if its name is taken
 */
record Output(
    ClassName name,
    TypeSpec type,
    Set<String> inheritedClasses,
    TypeElement origin,
    String howToRename) {}
