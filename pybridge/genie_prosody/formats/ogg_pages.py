"""Giving Ogg pages a fixed stream number, which the encoder draws at random."""

import zlib

_SERIAL, _CHECKSUM, _SEGMENTS = slice(14, 18), slice(22, 26), 26
_REVERSED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


class Renumberer:
    """Takes a stream in any pieces, and gives it back in whole pages."""

    def __init__(self) -> None:
        self._waiting = bytearray()

    def __call__(self, data: bytes) -> bytes:
        self._waiting += data
        done = bytearray()
        while size := _page_size(self._waiting):
            page = self._waiting[:size]
            del self._waiting[:size]
            page[_SERIAL], page[_CHECKSUM] = b"GENI", bytes(4)
            page[_CHECKSUM] = _checksum(page)
            done += page
        return bytes(done)


def _page_size(data: bytearray) -> int:
    """0 until the page is whole."""
    if len(data) <= _SEGMENTS:
        return 0
    body = _SEGMENTS + 1 + data[_SEGMENTS]
    size = body + sum(data[_SEGMENTS + 1 : body])
    return size if size <= len(data) else 0


def _checksum(page: bytearray) -> bytes:
    """Ogg's CRC is zlib's with every bit mirrored, and without its two inversions."""
    mirrored = zlib.crc32(page.translate(_REVERSED), 0xFFFFFFFF) ^ 0xFFFFFFFF
    return mirrored.to_bytes(4, "big").translate(_REVERSED)
