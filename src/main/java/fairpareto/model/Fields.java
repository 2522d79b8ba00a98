package fairpareto.model;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Named plain data: strings, numbers, arrays of them, and Weka's own header. */
record Fields(Map<String, Object> values) {
  void put(String name, Object value) {
    values.put(name, value);
  }

  <T> T get(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(values.get(name), name));
  }

  /** For a field that older files lack. */
  <T> Optional<T> find(String name, Class<T> type) {
    return Optional.ofNullable(type.cast(values.get(name)));
  }
}
