package dev.curryleaf.spring;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ClassUtils;

/** Changes the class in a bean's definition to the caching subclass, and keeps all the rest. */
final class SubclassSwapper implements BeanDefinitionRegistryPostProcessor {
  private final CachedTypes types;
  private final UncachedBeans uncached;
  private final ClassLoader loader;

  SubclassSwapper(CachedTypes types, UncachedBeans uncached, ClassLoader loader) {
    this.types = types;
    this.uncached = uncached;
    this.loader = loader;
  }

  /** Runs before Spring subclasses the {@code @Configuration} classes. */
  @Override
  public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
    for (String name : registry.getBeanDefinitionNames()) {
      if (registry.getBeanDefinition(name) instanceof AbstractBeanDefinition definition) {
        instantiatedClassOf(definition).ifPresent(type -> swap(registry, name, definition, type));
      }
    }
  }

  /** Catches the definitions that other post-processors have added since. */
  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    if (factory instanceof BeanDefinitionRegistry registry) {
      postProcessBeanDefinitionRegistry(registry);
    }
  }

  /** The class whose constructor Spring will call, if that is how it makes the bean. */
  private Optional<Class<?>> instantiatedClassOf(AbstractBeanDefinition definition) {
    String className = definition.getBeanClassName();
    if (className == null
        || definition.getFactoryMethodName() != null
        || definition.getInstanceSupplier() != null) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          definition.hasBeanClass()
              ? definition.getBeanClass()
              : ClassUtils.forName(className, loader));
    } catch (ClassNotFoundException | LinkageError leftForSpringToReport) {
      return Optional.empty();
    }
  }

  private void swap(
      BeanDefinitionRegistry registry,
      String name,
      AbstractBeanDefinition definition,
      Class<?> type) {
    if (type.isInterface() || types.generatedAs(type).isPresent()) {
      return;
    }
    Optional<CachedType> cached = types.of(type);
    if (cached.isEmpty()) {
      uncached.checkPlainClass(name, type);
    } else if (isMadeByPrivateConstructor(type)) {
      uncached.hasPrivateConstructor(name, type);
    } else {
      definition.setBeanClass(cached.get().generated());
      addQualifiers(type, definition);
      if (ScopedProxyUtils.isScopedTarget(name)
          && registry.getBeanDefinition(ScopedProxyUtils.getOriginalBeanName(name))
              instanceof AbstractBeanDefinition scopedProxy) {
        addQualifiers(type, scopedProxy);
      }
    }
  }

  /** The subclass lacks private constructors, so Spring would quietly pick another one. */
  private static boolean isMadeByPrivateConstructor(Class<?> type) {
    List<Constructor<?>> all = List.of(type.getDeclaredConstructors());
    List<Constructor<?>> injected =
        all.stream().filter(SubclassSwapper::asksForInjection).toList();
    Stream<Constructor<?>> chosen = injected.isEmpty()
        ? all.stream().filter(constructor -> constructor.getParameterCount() == 0)
        : injected.stream();
    return chosen.anyMatch(constructor -> Modifier.isPrivate(constructor.getModifiers()));
  }

  private static boolean asksForInjection(Constructor<?> constructor) {
    return hasAnnotationNamed(constructor.getAnnotations(), "Autowired")
        || hasAnnotationNamed(constructor.getAnnotations(), "Inject");
  }

  /** Spring looks for a qualifier on the bean's own class only, not on its superclass. */
  private static void addQualifiers(Class<?> type, AbstractBeanDefinition definition) {
    for (Annotation annotation : type.getAnnotations()) {
      Class<? extends Annotation> kind = annotation.annotationType();
      if (hasAnnotationNamed(kind.getAnnotations(), "Qualifier")) {
        addQualifier(annotation, definition);
      }
      for (Annotation composed : kind.getAnnotations()) {
        if (hasAnnotationNamed(composed.annotationType().getAnnotations(), "Qualifier")) {
          addQualifier(composed, definition);
        }
      }
    }
  }

  private static void addQualifier(Annotation annotation, AbstractBeanDefinition definition) {
    AutowireCandidateQualifier qualifier =
        new AutowireCandidateQualifier(annotation.annotationType());
    AnnotationUtils.getAnnotationAttributes(annotation).forEach(qualifier::setAttribute);
    if (!definition.hasQualifier(qualifier.getTypeName())) {
      definition.addQualifier(qualifier);
    }
  }

  /** By simple name, to cover Spring's annotation and Jakarta's, which may be absent. */
  private static boolean hasAnnotationNamed(Annotation[] annotations, String simpleName) {
    return Stream.of(annotations)
        .anyMatch(annotation -> annotation.annotationType().getSimpleName().equals(simpleName));
  }
}
