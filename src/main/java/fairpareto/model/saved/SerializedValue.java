package fairpareto.model.saved;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Optional;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;
import weka.core.SerializationHelper;

/** A user's object as bytes, so that a model opens even where the object's class is missing. */
final class SerializedValue {
  private SerializedValue() {}

  /** Empty if the object cannot be serialized. */
  static byte[] bytes(@Nullable Object value) {
    try {
      return value instanceof Serializable able ? SerializationUtils.serialize(able) : new byte[0];
    } catch (org.apache.commons.lang3.SerializationException notKept) {
      return new byte[0];
    }
  }

  static <T> Optional<T> read(byte[] bytes, Class<T> type) {
    // Weka's stream also finds the classes of other packages.
    try (ObjectInputStream objects =
        SerializationHelper.getObjectInputStream(new ByteArrayInputStream(bytes))) {
      return Optional.ofNullable(type.cast(objects.readObject()));
    } catch (IOException | ClassNotFoundException notKept) {
      return Optional.empty();
    }
  }
}
