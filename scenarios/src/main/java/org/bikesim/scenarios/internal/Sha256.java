package org.bikesim.scenarios.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A running SHA-256 digest. Numbers enter it big-endian. */
public final class Sha256 {
  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

  public Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /** Returns the digest of a text in UTF-8. */
  public static String ofText(String text) {
    return new Sha256().addBytes(text.getBytes(UTF_8)).hex();
  }

  public Sha256 addInt(int value) {
    if (!buffer.hasRemaining()) {
      drain();
    }
    buffer.putInt(value);
    return this;
  }

  public Sha256 addLong(long value) {
    return addInt((int) (value >> 32)).addInt((int) value);
  }

  public Sha256 addBytes(byte[] bytes) {
    drain();
    digest.update(bytes);
    return this;
  }

  /** Ends the digest, and returns it as 64 hexadecimal digits. */
  public String hex() {
    drain();
    return HexFormat.of().formatHex(digest.digest());
  }

  private void drain() {
    digest.update(buffer.flip());
    buffer.clear();
  }
}
