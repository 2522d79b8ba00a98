package fairpareto;

/** Input that cannot be used. The message is for the user: it names the cause and what to do. */
public final class FairParetoException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public FairParetoException(String message) {
    super(message);
  }

  public FairParetoException(String message, Throwable cause) {
    super(message, cause);
  }
}
