package org.meshconv.vtk.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.tukaani.xz.XZInputStream;

/** Unpacks the blocks of VTK's three compressors. */
final class Compressors {
  /** No LZ4 block grows by more than this. */
  private static final int LZ4_RATIO = 255;

  /** The memory for an LZMA dictionary, in KiB. The highest preset needs 65 MiB. */
  private static final int LZMA_MEMORY = 80 << 10;

  private Compressors() {}

  /**
   * Returns at most so many bytes of a block.
   *
   * @throws IOException if the block is damaged, or the compressor is unknown
   */
  static byte[] unpack(String compressor, byte[] packed, int size) throws IOException {
    if (compressor.equals("vtkLZ4DataCompressor")) {
      return Lz4.unpack(packed, (int) Math.min(size, (long) LZ4_RATIO * packed.length));
    }
    if (!compressor.equals("vtkZLibDataCompressor")
        && !compressor.equals("vtkLZMADataCompressor")) {
      throw new IOException("the compressor '" + compressor + "' is unknown");
    }
    InputStream source = new ByteArrayInputStream(packed);
    try (InputStream in =
        compressor.contains("ZLib")
            ? new InflaterInputStream(source)
            : new XZInputStream(source, LZMA_MEMORY)) {
      byte[] bytes = in.readNBytes(size);
      // Reading on makes the stream verify its checksum.
      if (in.read() >= 0) {
        throw new IOException("it is larger than stated");
      }
      return bytes;
    }
  }

  /** Keeps the library from being loaded for other files. */
  private static final class Lz4 {
    private Lz4() {}

    static byte[] unpack(byte[] packed, int size) throws IOException {
      try {
        return LZ4Factory.safeInstance().safeDecompressor().decompress(packed, size);
      } catch (LZ4Exception e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
