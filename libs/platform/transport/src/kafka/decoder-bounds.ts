import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { unzip } from 'node:zlib';
import { CompressionCodecs, CompressionTypes } from 'kafkajs';
import { MEBIBYTE, MOST_HEADERS_READ, MOST_OWN_MESSAGE_BYTES } from '../limits';

interface Decoder {
  readVarInt(): number;
  readVarIntArray: (this: Decoder, read: (decoder: Decoder) => unknown) => unknown[];
}

/** Bounds what a fetched batch can cost kafkajs, which trusts its contents. */
export function boundDecoder(): void {
  boundHeaders();
  boundGzip();
}

/**
 * kafkajs takes time in proportion to the square of a record's header count, so one record could stall a consumer for
 * an hour. This method reads only headers, which end their record, so the rest can be left unread.
 */
function boundHeaders(): void {
  const { prototype } = createRequire(__filename)('kafkajs/src/protocol/decoder') as { prototype: Decoder };
  prototype.readVarIntArray = function (read) {
    return Array.from({ length: Math.min(this.readVarInt(), MOST_HEADERS_READ) }, () => read(this));
  };
}

/** The topics that we create hold nothing compressed, but one that someone else created may. */
function boundGzip(): void {
  const gzip = CompressionCodecs[CompressionTypes.GZIP]() as object;
  const decompress = (bytes: Buffer): Promise<Buffer> =>
    promisify(unzip)(bytes, { maxOutputLength: MOST_OWN_MESSAGE_BYTES }).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw error;
      throw new ExpandsTooFar();
    });
  CompressionCodecs[CompressionTypes.GZIP] = () => ({ ...gzip, decompress });
}

class ExpandsTooFar extends Error {
  constructor() {
    const limit = `${MOST_OWN_MESSAGE_BYTES / MEBIBYTE} MiB`;
    super(`a compressed batch expands to over ${limit}; set compression.type=uncompressed on the topic`);
  }
}
