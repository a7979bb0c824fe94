package dev.curryleaf.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.TypeElement;

/**
 * One class to be written.
 *
 * @param howToRename what the user can do if its name is taken
 */
record Output(ClassName name, TypeSpec type, TypeElement origin, String howToRename) {}
