package org.bikesim.scenarios;

/** A fault in what the user gave. The message names the cause and, where it can, the remedy. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
