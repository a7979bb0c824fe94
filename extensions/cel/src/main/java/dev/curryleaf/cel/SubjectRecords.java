package dev.curryleaf.cel;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.cel.common.types.CelType;
import dev.cel.common.types.CelTypeProvider;
import dev.cel.common.types.StructType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The records that are part of the subject's declared type, as CEL's type checker sees them. */
@SuppressWarnings("Immutable") // Nothing changes after the constructor.
final class SubjectRecords implements CelTypeProvider {
  private final Map<String, CelType> structs = new LinkedHashMap<>();
  private final List<RecordCodec> records = new ArrayList<>();

  SubjectRecords(Codec subject) {
    collect(subject);
  }

  private void collect(Codec codec) {
    if (codec instanceof RecordCodec record && !structs.containsKey(record.name())) {
      Map<String, RecordCodec.Component> components = record.components();
      records.add(record);
      structs.put(
          record.name(),
          StructType.create(
              record.name(),
              ImmutableSet.copyOf(components.keySet()),
              field ->
                  Optional.ofNullable(components.get(field)).map(RecordCodec.Component::celType)));
      components.values().forEach(component -> collect(component.codec()));
    }
    codec.parts().forEach(this::collect);
  }

  /** Refuses a type of function {@code name} that would let rules read some other record. */
  void requireKnown(Codec codec, String name) {
    if (codec instanceof RecordCodec record && !structs.containsKey(record.name())) {
      throw new IllegalArgumentException(
          "Function " + name + " uses " + record.name()
              + ", but rules can read only the records that are part of the subject; pass its components instead");
    }
    codec.parts().forEach(part -> requireKnown(part, name));
  }

  /** Says why rules cannot see each component that is called {@code name} and is hidden. */
  List<String> whyHidden(String name) {
    return records.stream().flatMap(record -> record.whyHidden(name).stream()).toList();
  }

  @Override
  public ImmutableCollection<CelType> types() {
    return ImmutableList.copyOf(structs.values());
  }

  @Override
  public Optional<CelType> findType(String name) {
    return Optional.ofNullable(structs.get(name));
  }
}
