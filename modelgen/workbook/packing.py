"""Zipping a workbook's parts, each as soon as XlsxWriter has written it.

Its own way holds them all in memory, and takes three times as long to make a file a sixth smaller.
tests/workbook holds the seam.
"""

from collections.abc import Iterable
from io import BytesIO, StringIO
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from xlsxwriter import Workbook
from xlsxwriter.packager import Packager

_COMPRESSION_LEVEL = 2


class PackedBook(Workbook):  # type: ignore[misc]
    """A workbook in memory."""

    def __init__(self, options: dict[str, Any]) -> None:
        super().__init__(BytesIO(), options | {"in_memory": True})

    def to_bytes(self) -> bytes:
        file = BytesIO()
        with ZipFile(file, "w") as self._archive:
            self.close()
        return file.getvalue()

    def _get_packager(self) -> Packager:
        return _ZippingPackager(self._archive)


class _Part(StringIO):
    """Encodes a sheet's rows one by one. Most are ASCII, which is far quicker than the whole."""

    def __init__(self) -> None:
        super().__init__()
        self._encoded: list[bytes] = []

    def writelines(self, lines: Iterable[str]) -> None:  # type: ignore[override]
        self._encoded += self.getvalue().encode(), *map(str.encode, lines)
        self.truncate(self.seek(0))

    def to_bytes(self) -> bytes:
        return b"".join([*self._encoded, self.getvalue().encode()])


class _ZippingPackager(Packager):  # type: ignore[misc]
    def __init__(self, archive: ZipFile) -> None:
        super().__init__()
        self._archive = archive

    def _filename(self, name: str) -> Any:
        """XlsxWriter calls this to begin each part, once it has finished the one before."""
        self._zip_finished()
        part = _Part()
        self.filenames.append((part, name, False))
        return part

    def _create_package(self) -> list[Any]:
        super()._create_package()
        self._zip_finished()
        return []

    def _zip_finished(self) -> None:
        for part, name, is_binary in self.filenames:
            content = part.getvalue() if is_binary else part.to_bytes()
            part.close()
            self._archive.writestr(ZipInfo(name), content, ZIP_DEFLATED, _COMPRESSION_LEVEL)
        self.filenames.clear()
