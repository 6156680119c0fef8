package org.ccplan.ccp.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, whichever way an editor saved them. */
final class Decoder {
  private static final int SAMPLE = 256;

  private Decoder() {}

  /** Returns the text, or null if it is not UTF-8 and nothing says what it is. */
  static @Nullable String decode(String name, byte[] bytes, @Nullable Charset named) {
    Charset found = marked(bytes);
    Charset marked = found == null ? named : found;
    Charset charset = marked == null ? StandardCharsets.UTF_8 : marked;
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (marked != null) {
        throw new ProgramException(
            new Diagnostic(name, "this is not valid " + marked + " text; save it again as UTF-8"));
      }
      return null;
    }
    // Files that were joined end to end keep a mark at the start of a later line.
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\n\uFEFF", "\n");
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (starts(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (starts(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    } else if (starts(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (starts(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static boolean starts(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 without a mark shows in the zero halves of its ASCII characters. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, SAMPLE);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > length / 4 && !(starts(bytes, 0xFE, 0xFF) && parity == 1);
  }
}
