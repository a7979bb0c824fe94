package dev.curryleaf.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * One class to be written.
 *
 * @param inheritedClasses the simple names of the member classes that it inherits
 * @param readsFrom the classes whose methods it may repeat
 */
record Output(
    ClassName name,
    TypeSpec type,
    Set<String> inheritedClasses,
    TypeElement origin,
    List<TypeElement> readsFrom,
    Generator generator) {}
