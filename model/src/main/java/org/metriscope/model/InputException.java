package org.metriscope.model;

/** Input that cannot be used. The message is one plain sentence for the user, naming the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
