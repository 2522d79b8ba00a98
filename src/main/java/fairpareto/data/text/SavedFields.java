package fairpareto.data.text;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The named plain data of a saved model: strings, numbers, arrays of them, and Weka's own header.
 */
public record SavedFields(Map<String, Object> values) {
  public void put(String name, Object value) {
    values.put(name, value);
  }

  public <T> T get(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(values.get(name), name));
  }

  /** For a field that older files lack. */
  public <T> Optional<T> find(String name, Class<T> type) {
    return Optional.ofNullable(type.cast(values.get(name)));
  }
}
